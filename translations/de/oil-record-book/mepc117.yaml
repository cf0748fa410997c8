# German wording: model-written and unofficial.
format: 1
title: Öltagebuch, Teil I

clauses:
  "1":
    title: Das Tagebuch ist an Bord
    summary: Der Besichtiger bestätigt, dass das Schiff es in der vorgeschriebenen Form führt.
  "2":
    title: Einzutragende Vorgänge
    summary: Der Besichtiger bestätigt, dass jeder der folgenden Vorgänge eingetragen wird, wo es passt für jeden Tank.
  "2.1":
    title: Beballasten oder Reinigen von Brennstofftanks
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "2.2":
    title: Abgabe von Schmutzwasser aus Brennstofftanks
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "2.3":
    title: Umgang mit Ölschlamm
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "2.4":
    title: Beseitigung von Bilgenwasser
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "2.5":
    title: Bunkern von Brennstoff oder Schmieröl
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "3":
    title: Außergewöhnliches Einleiten
    summary: Der Besichtiger bestätigt, dass das Tagebuch Umstände und Gründe jedes Falls nennt.
  "4":
    title: Sofortige, unterschriebene Einträge
    summary: >-
      Der Besichtiger bestätigt, dass sofort eingetragen wird, Offizier und Kapitän unterschreiben und, wo verlangt,
      Englisch, Französisch oder Spanisch verwendet wird.
  "5":
    title: Ausfälle des Filters werden eingetragen
    summary: Der Besichtiger bestätigt, dass das Tagebuch jeden vermerkt.
  "6":
    title: Aufbewahrung
    summary: Der Besichtiger bestätigt, dass es greifbar ist und drei Jahre ab dem letzten Eintrag aufbewahrt wird.
  "7":
    title: Ein Hafenstaat darf das Tagebuch einsehen und kopieren
    summary: Das ist Sache der Behörden und wird nicht geprüft.
