"""The figures and sentences of a result, which every format shares."""
