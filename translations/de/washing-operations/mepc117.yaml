# German wording: model-written and unofficial.
format: 1
title: Betrieb des Tankwaschens mit Rohöl

clauses:
  "1":
    title: Handbuch
    summary: Der Besichtiger bestätigt, dass die Verwaltung das Handbuch anerkannt hat und es aktuell ist.
  "2":
    title: Ballast nur in gewaschenen Tanks
    summary: Der Besichtiger bestätigt, dass vor jeder Ballastreise genug Tanks gewaschen werden.
  "3":
    title: Die Anlage wird genutzt
    summary: Der Besichtiger bestätigt, dass sie nach dem Handbuch betrieben wird, sofern das Rohöl geeignet ist.
