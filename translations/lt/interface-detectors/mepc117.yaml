# Lithuanian wording: model-written and unofficial.
format: 1
title: Naftos ir vandens ribos detektoriai

clauses:
  "1":
    title: Patvirtinti detektoriai
    summary: >-
      Inspektorius paliudija, kad jie tinka nusodinimo tankams ir visiems kitiems tankams, iš kurių nusistovėjęs
      vanduo leidžiamas į jūrą.
