"""A printed text of the law, as a user holds it: its regulations, paragraphs and figures."""
