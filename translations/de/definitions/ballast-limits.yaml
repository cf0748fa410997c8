# German wording: model-written and unofficial.
format: 1
title: Zahlen der Regel 18, die andere verwenden
