# Danish wording: model-written and unofficial.
format: 1
title: Skrog, der ikke opfylder regel 19
