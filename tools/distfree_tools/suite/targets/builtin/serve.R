# Serve an R adapter over the distfree protocol. The command line names answering.R, then its files.

say <- function(message) {
  cat(jsonlite::toJSON(message, auto_unbox = TRUE, null = "null"), "\n", sep = "")
  flush(stdout())
}

decode <- function(value) {
  if (is.list(value) && is.null(names(value))) {
    if (any(vapply(value, is.list, logical(1)))) return(lapply(value, decode))
    return(vapply(value, function(item) as.numeric(item), numeric(1)))
  }
  if (is.integer(value)) as.numeric(value) else value
}

input <- file("stdin", "r")
invisible(readLines(input, 1))
for (path in commandArgs(trailingOnly = TRUE)) source(path)
say(handshake())
while (length(line <- readLines(input, 1)) > 0) {
  request <- jsonlite::parse_json(line)
  arguments <- c(request$arguments, request[names(request) == "at"])
  say(c(list(id = request$id), answer(request$procedure, lapply(arguments, decode))))
}
