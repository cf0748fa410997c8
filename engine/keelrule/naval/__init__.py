"""Naval arithmetic that no formula can say. Every figure of the law comes in as an argument."""
