"""The conformance suite: golden cases, the libraries to try on them, the judge and its reports."""
