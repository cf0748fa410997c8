# Lithuanian wording: model-written and unofficial.
format: 1

clauses:
  "5.1":
    title: Reisai tik ypatinguosiuose rajonuose arba Arkties vandenyse
    summary: Atleidimo pagrindas. Jis įskaitomas tik tada, kai juo remiamasi laivo faile.
