# Serve the adapter file named on the command line over the distfree protocol.
# The file defines `name`, `version`, `conventions` and `adapters`, a list of functions.

say <- function(message) {
  cat(jsonlite::toJSON(message, auto_unbox = TRUE, null = "null"), "\n", sep = "")
  flush(stdout())
}

decline_unless <- function(condition, why) {
  if (!condition) stop(structure(class = c("declined", "error", "condition"), list(message = why)))
}

declare <- function(procedure, convention, when, reason) {
  list(procedure = procedure, convention = convention, when = when, reason = reason)
}

# Evaluate a call on the case's data, and keep its text, so that the reproducer is the very code
# that was judged. Options are spliced in as values, by .( ).
direct <- function(expression, ...) {
  data <- parent.frame()
  call <- eval(bquote(bquote(.(substitute(expression)))), data)
  fields <- Filter(Negate(is.null), list(...))
  text <- function(code) paste(deparse(code, width.cutoff = 500), collapse = "\n")
  shown <- text(as.call(c(quote(c), unname(fields))))
  last_call <<- paste0(preamble, "result <- ", text(call), "\nprint(", shown, ", digits = 17)")
  result <- eval(call, data)
  lapply(fields, function(field) unname(as.numeric(eval(field, list(result = result), data))))
}

tail_of <- function(alternative) sub("-", ".", alternative)

decode <- function(value, name) {
  if (name == "groups") return(lapply(value, decode, "x"))
  if (is.list(value) && is.null(names(value))) {
    return(vapply(value, function(item) as.numeric(item), numeric(1)))
  }
  if (is.integer(value)) as.numeric(value) else value
}

# Numbers go back as text with 17 digits, which is all of a double.
encode <- function(value, name) {
  text <- ifelse(is.na(value), "NaN", sprintf("%.17g", value))
  if (name == "values") I(text) else text
}

answer <- function(request) {
  last_call <<- NULL
  arguments <- Map(decode, request$arguments, names(request$arguments))
  tryCatch(
    {
      fields <- suppressWarnings(do.call(adapters[[request$procedure]], arguments))
      list(result = Map(encode, fields, names(fields)), call = last_call)
    },
    declined = function(problem) list(unsupported = conditionMessage(problem)),
    error = function(problem) list(error = paste("Error:", conditionMessage(problem)), call = last_call)
  )
}

preamble <- ""
input <- file("stdin", "r")
invisible(readLines(input, 1))
source(commandArgs(trailingOnly = TRUE)[1])
say(list(
  protocol = 1, language = "r", name = name, version = version, conventions = conventions,
  procedures = lapply(adapters, function(adapter) I(names(formals(adapter))))
))
while (length(line <- readLines(input, 1)) > 0) {
  request <- jsonlite::parse_json(line)
  say(c(list(id = request$id), answer(request)))
}
