# German wording: model-written and unofficial.
format: 1
title: Öltagebuch, Teil II

clauses:
  "1":
    title: Das Tagebuch ist an Bord
    summary: Der Besichtiger bestätigt, dass das Schiff es in der vorgeschriebenen Form führt.
  "2":
    title: Einzutragende Vorgänge
    summary: Der Besichtiger bestätigt, dass jeder der folgenden Vorgänge eingetragen wird, wo es passt für jeden Tank.
  "2.1":
    title: Laden
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "2.2":
    title: Umpumpen von Ladung auf See
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "2.3":
    title: Löschen
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "2.4":
    title: Beballasten von Ladetanks oder Tanks für sauberen Ballast
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "2.5":
    title: Waschen von Ladetanks
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "2.6":
    title: Abgabe von nicht getrenntem Ballast
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "2.7":
    title: Abgabe von Wasser aus Sloptanks
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "2.8":
    title: Schließen der Ventile danach
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "2.9":
    title: Absperren der Tanks für sauberen Ballast danach
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "2.10":
    title: Beseitigung von Rückständen
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "3":
    title: Schiffe, die ihr Waschwasser behalten
    summary: Der Besichtiger bestätigt, dass die in einen Lagertank geleitete Menge eingetragen wird.
  "4":
    title: Außergewöhnliches Einleiten
    summary: Der Besichtiger bestätigt, dass das Tagebuch Umstände und Gründe jedes Falls nennt.
  "5":
    title: Sofortige, unterschriebene Einträge
    summary: >-
      Der Besichtiger bestätigt, dass sofort eingetragen wird, Offizier und Kapitän unterschreiben und
      Englisch, Französisch oder Spanisch verwendet wird.
  "6":
    title: Ausfälle der Einleitüberwachung werden eingetragen
    summary: Der Besichtiger bestätigt, dass das Tagebuch jeden vermerkt.
  "7":
    title: Aufbewahrung
    summary: Der Besichtiger bestätigt, dass es greifbar ist und drei Jahre ab dem letzten Eintrag aufbewahrt wird.
  "8":
    title: Ein Hafenstaat darf das Tagebuch einsehen und kopieren
    summary: Das ist Sache der Behörden und wird nicht geprüft.
  "9":
    title: Die Verwaltung sollte ein Tagebuch für die kleinsten Tankschiffe vorsehen
    summary: Das ist Sache der Behörden und wird nicht geprüft.
