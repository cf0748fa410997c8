# Danish wording: model-written and unofficial.
format: 1
title: Tal fra regel 18, som andre bruger
