# Answer the protocol's requests, given as R lists. serve.R and webr.cjs carry them.
# An adapter's files define `name`, `version`, `conventions` and `adapters`, a list of functions.

preamble <- ""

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
has_ties <- function(values) anyDuplicated(values) > 0

# The data, as R's tests take them.
k_groups <- quote(factor(rep(seq_along(groups), lengths(groups))))
counts <- quote(do.call(rbind, table))
is_two_by_two <- function(table) length(table) == 2 && length(table[[1]]) == 2

# Numbers go back as text with 17 digits, which is all of a double. I() marks a list of any length.
encode <- function(value, name) {
  text <- ifelse(is.na(value), "NaN", sprintf("%.17g", value))
  if (name == "values") I(text) else text
}

# The points `at` come with a request, and are no argument of a procedure.
handshake <- function() {
  list(
    protocol = 1, language = "r", name = name, version = version, conventions = conventions,
    procedures = lapply(adapters, function(adapter) I(setdiff(names(formals(adapter)), "at")))
  )
}

answer <- function(procedure, arguments) {
  last_call <<- NULL
  warned <- character()
  keep <- function(problem) {
    warned <<- union(warned, conditionMessage(problem))
    invokeRestart("muffleWarning")
  }
  reply <- tryCatch(
    {
      fields <- withCallingHandlers(do.call(adapters[[procedure]], arguments), warning = keep)
      list(result = Map(encode, fields, names(fields)), call = last_call)
    },
    declined = function(problem) list(unsupported = conditionMessage(problem)),
    error = function(problem) list(error = paste("Error:", conditionMessage(problem)), call = last_call)
  )
  c(reply, list(warnings = I(warned)))
}
