"""One whole official text, with its paragraphs placed under the clauses that they are the text of."""
