# German wording: model-written and unofficial.
format: 1
title: Schiffskörper, die Regel 19 nicht erreichen
