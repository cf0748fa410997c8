# German wording: model-written and unofficial.
format: 1
title: Intaktstabilität

clauses:
  "1":
    title: Erfasste Schiffe und ungünstigste Ladefälle
    summary: >-
      Gilt ab einer festgelegten Tragfähigkeit für Öltankschiffe der Stichtagsklasse der Regel 1.28.7. Die Verwaltung
      bestätigt, dass die aufgeführten Ladefälle die ungünstigsten einschließen, die bei guter Betriebspraxis im Hafen
      und auf See vorkommen: bei jedem Betriebstiefgang, mit Ladung oder Ballast, während des Umpumpens von
      Flüssigkeiten und mit teilgefüllten Ballasttanks.
  "1.1":
    title: Metazentrische Höhe im Hafen
    summary: >-
      GM0, berichtigt um die freien Oberflächen bei aufrechtem Schiff, muss mindestens {least_GM0_in_port} betragen.
  "1.1.listed":
    title: Ein Ladefall im Hafen ist aufgeführt
    summary: >-
      Das Kriterium gilt für jedes Schiff. Wird die ungünstigste Beladung nicht berechnet, bleibt es offen, bis ein
      Ladefall im Hafen aufgeführt ist. Dasselbe gilt, wenn Anweisungen diese Beladung ersetzen.
  "1.1.worst":
    title: Metazentrische Höhe im Hafen, ungünstigste Beladung
    summary: >-
      Die berechnete ungünstigste Beladung muss dasselbe Kriterium erfüllen.
  "1.2":
    title: Kriterien auf See
    summary: >-
      Jeder Ladefall auf See wird anhand seiner Hebelarmkurve und seiner metazentrischen Höhe geprüft.
  "1.2.1":
    title: Flächen unter der Hebelarmkurve
    summary: >-
      Für drei Flächen gilt je ein Mindestwert: bis zu einem unteren Krängungswinkel, bis zu einem oberen und zwischen
      beiden. Der Flutungswinkel ersetzt den oberen Winkel, wenn er kleiner ist.
  "1.2.1.worst":
    title: Flächen unter der Hebelarmkurve, ungünstigste Beladung
    summary: >-
      Die berechnete ungünstigste Beladung muss dasselbe Kriterium erfüllen.
  "1.2.2":
    title: Aufrichtender Hebelarm bei großer Krängung
    summary: >-
      GZ muss bei einem festgelegten oder einem größeren Krängungswinkel einen festgelegten Mindestwert erreichen.
  "1.2.2.worst":
    title: Aufrichtender Hebelarm bei großer Krängung, ungünstigste Beladung
    summary: >-
      Die berechnete ungünstigste Beladung muss dasselbe Kriterium erfüllen.
  "1.2.3":
    title: Winkel des größten aufrichtenden Hebelarms
    summary: >-
      Das Maximum der Hebelarmkurve darf nicht vor einem festgelegten Krängungswinkel liegen. Ein späteres Maximum ist
      erwünscht, aber nicht gefordert.
  "1.2.3.worst":
    title: Winkel des größten aufrichtenden Hebelarms, ungünstigste Beladung
    summary: >-
      Die berechnete ungünstigste Beladung muss dasselbe Kriterium erfüllen.
  "1.2.4":
    title: Metazentrische Höhe auf See
    summary: >-
      GM0, berichtigt um die freien Oberflächen bei aufrechtem Schiff, muss mindestens {least_GM0_at_sea} betragen.
  "1.2.4.worst":
    title: Metazentrische Höhe auf See, ungünstigste Beladung
    summary: >-
      Die berechnete ungünstigste Beladung muss dasselbe Kriterium erfüllen.
  "1.sweep":
    title: Stattdessen Untersuchung aller Beladungen
    summary: >-
      Zählt nur, wenn sie geltend gemacht wird. Die Verwaltung bestätigt eine Untersuchung, in der jede mögliche
      Kombination von Ladung und Ballast die Kriterien erfüllt. Sie ersetzt die berechnete ungünstigste Beladung.
  "1.worst":
    title: Die ungünstigste Beladung
    summary: >-
      Sind die Tanks gezeichnet, werden die Kriterien auch an einer berechneten Beladung geprüft: jeder Ladetank mit
      seinem ungünstigsten Füllstand, bei dem Tiefgang, bei dem das Metazentrum am tiefsten liegt.
  "2":
    title: Erfüllung allein durch den Entwurf
    summary: >-
      Die Verwaltung bestätigt, dass der Entwurf des Schiffes die Kriterien erfüllt, ohne auf Betriebsanweisungen
      angewiesen zu sein. Ein Tank-Massengutschiff darf sich auf einfache Anweisungen stützen.
  "3":
    title: Umpumpanweisungen eines Tank-Massengutschiffs
    summary: >-
      Die Verwaltung bestätigt, dass der Kapitän schriftliche Anweisungen für das Umpumpen von Flüssigkeiten mit allen
      nachstehenden Eigenschaften hat oder dass der Entwurf die Kriterien auch ohne sie erfüllt.
  "3.1":
    title: Genehmigung
    summary: >-
      Die Anweisungen bedürfen der Genehmigung der Verwaltung.
  "3.2":
    title: Teilgefüllte Tanks
    summary: >-
      Sie geben für jede Phase und jede Ladungsdichte an, welche Lade- und Ballasttanks teilgefüllt sein dürfen, ohne
      dass die Kriterien verletzt werden.
  "3.3":
    title: Verständlichkeit
    summary: >-
      Der Offizier, der das Umpumpen leitet, kann ihnen ohne Weiteres folgen.
  "3.4":
    title: Reihenfolge
    summary: >-
      Sie legen fest, in welcher Reihenfolge Ladung und Ballast bewegt werden.
  "3.5":
    title: Erreichte und geforderte Stabilität
    summary: >-
      Anhand eines Diagramms oder einer Tabelle kann der Offizier beide vergleichen.
  "3.6":
    title: Wenig Rechenaufwand
    summary: >-
      Ihre Anwendung erfordert keine langen Berechnungen.
  "3.7":
    title: Abhilfemaßnahmen
    summary: >-
      Sie geben an, was im Notfall oder bei Abweichung von den empfohlenen Werten zu tun ist.
  "3.8":
    title: Bekanntgabe
    summary: >-
      Sie sind an drei Stellen gut sichtbar: im genehmigten Trimm- und Stabilitätshandbuch, am Leitstand für das
      Umpumpen und in etwaiger Stabilitätssoftware.
  "3.procedures":
    title: Anweisungen statt der ungünstigsten Beladung
    summary: >-
      Zählt nur, wenn es geltend gemacht wird. Die Verwaltung bestätigt, dass sie diesem Tank-Massengutschiff
      Anweisungen zugelassen hat, mit denen es die Kriterien einhält. Sie ersetzen die berechnete ungünstigste
      Beladung.

symbols:
  has_worst_loading:
    meaning: ob die ungünstigste Beladung berechnet wird
    label: ungünstigste Beladung
    if yes: die ungünstigste Beladung wird berechnet
    if no: die ungünstigste Beladung wird nicht berechnet
  is_filled: ob der Tank in einem Ladefall Flüssigkeit enthält
  consumable_density: Dichte der Verbrauchsflüssigkeit im Tank
  loaded_at_worst: das Schiff in seiner ungünstigsten Beladung
  port_conditions: Ladefälle im Hafen
  worst_GM0: metazentrische Anfangshöhe bei der ungünstigsten Beladung
  worst_GZ: Hebelarmkurve bei der ungünstigsten Beladung
  worst_flooding_angle: Flutungswinkel bei der ungünstigsten Beladung
  worst_upper_angle: Krängung, bei der die Flächen enden, bei der ungünstigsten Beladung
  worst_area_30: Fläche bis zum unteren Winkel bei der ungünstigsten Beladung
  worst_area_40: Fläche bis zum oberen Winkel bei der ungünstigsten Beladung
  worst_area_30_40: Fläche zwischen den beiden Winkeln bei der ungünstigsten Beladung
  worst_lever_from_30: größter Hebelarm bei großer Krängung bei der ungünstigsten Beladung
  worst_angle_of_peak: Krängung beim größten Hebelarm bei der ungünstigsten Beladung
  least_area_30: Mindestfläche bis zum unteren Winkel
  least_area_40: Mindestfläche bis zum oberen Winkel
  least_area_30_40: Mindestfläche zwischen den beiden Winkeln
  least_lever_from_30: Mindesthebelarm bei großer Krängung
  least_angle_of_peak: kleinste zulässige Krängung beim größten Hebelarm
  upright_at_worst: die ungünstigste Beladung mit jeder freien Oberfläche wie auf ebenem Kiel
  is_watertight: ob die Öffnung dank ihres Verschlusses unter Wasser liegen darf
