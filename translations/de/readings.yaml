# German wording: model-written and unofficial.
format: 1

readings:
  accidental-outflow/mepc117:
    within-the-block:
      applied: >-
        Ein Brennstofftank liegt im Ladungsbereich, wenn er ihn der Länge nach überhaupt überlappt. Er zählt dann in
        jedem Absatz als Ladetank. Liegt er nur teilweise darin, muss die Verwaltung das anerkennen.
      why: Der Text sagt nicht, wie viel des Tanks dort liegen muss, und ein geschützter Tank verwässert O_M.
    deep-wells:
      applied: >-
        h ist der Wert der Regel 19.3.2. Ein aufgeführter Lenzbrunnen, der dem Boden näher kommt oder als größer als
        nötig angegeben ist, bestimmt das z seines Tanks.
      why: Ein solcher Lenzbrunnen darf nicht außer Betracht bleiben und ist daher der tiefste Punkt des Tanks.
    shape-of-a-tank:
      applied: >-
        Unterabteilungen sind die parts des Tanks, sonst werden sie aus seiner Geometrie geschnitten. Die Szenarien
        nehmen zuerst die Geometrie, sonst die parts. Ein Tank ohne beides ist ein Block innerhalb seiner
        Begrenzungen. Ein Tank, der selbst eine Begrenzung oder einen Abstand angibt, wird nicht nach seiner Geometrie
        gerechnet. Die Abstände sind die der Absätze 8.2 und 9.2, Stelle für Stelle, und ein zu berücksichtigender
        Lenzbrunnen senkt den ganzen Tank.
      why: >-
        Eine Zahl in der Schiffsdatei geht einer abgeleiteten vor, und die Datei sagt nicht, wo ein Lenzbrunnen liegt.
    cutting-until-settled:
      applied: >-
        Die Geometrie wird an ihren Stufen und in gleiche Scheiben geschnitten, die in jeder Richtung halbiert werden,
        bis sich die Wahrscheinlichkeit um höchstens 0,2 % ändert oder es 512 sind. Eine Unterabteilung erhält den
        kleinsten Abstand ihrer Ecken und zählt nur, wo sie beide Wahrscheinlichkeitsbereiche umfasst.
      why: >-
        Der Text legt keine Zahl von Unterabteilungen fest. Das Ergebnis sinkt mit ihrer Zahl und liegt daher eher zu
        hoch.
    integrating:
      applied: >-
        Jede Dichte wird auf die Summe 1 normiert, und die Wahrscheinlichkeit jeder Gruppe aufgerissener Räume wird
        aus deren Begrenzungen integriert. Wo ein Abstand mit der Geometrie schwankt, wird er in einem Gitter
        gemessen, das in jeder Richtung halbiert wird, bis sich die Wahrscheinlichkeit keines Ladetanks um mehr als
        0,2 % ändert oder die Schritte 1/512 der Länge und 1/128 der Seitenhöhe oder Breite betragen.
      why: >-
        Die Koeffizienten der Dichten sind gerundet, und ein gekrümmter Tank hat keine Begrenzungen, aus denen seine
        Wahrscheinlichkeit folgt.
    index-only-reported:
      applied: >-
        P_0, O_E und E werden angegeben und entscheiden keinen Befund. Es bleibt beim Grenzwert für O_M in Absatz 3.1.
      why: >-
        Die Erläuterung B 10.1.1 nennt die Szenarien als einen Weg zu O_M. Ein Index von mindestens 1 ist der Maßstab
        für einen alternativen Entwurf nach Regel 19.5, den die IMO selbst genehmigt.
    combining-scenarios:
      applied: >-
        P_0 ist die Wahrscheinlichkeit, dass kein Ladetank aufgerissen wird. P_0 und O_E werden für die
        Seitenbeschädigung und jeden Tidenstand ermittelt und dann wie in Absatz 5 gewichtet. Die Referenzschiffe
        werden nach der Tragfähigkeit interpoliert, und außerhalb ihres Bereichs gilt das nächstliegende.
      why: >-
        Die Erläuterungen geben nur die Grundzüge der Entschließung MEPC.110(49) wieder, deren voller Wortlaut nicht
        vorliegt.
    oil-caught-below:
      applied: >-
        Ein aufgerissener Ballasttank oder Leerraum, der ganz oder teilweise unter einem aufgerissenen Ladetank liegt,
        läuft bis zum Meeresspiegel voll, zur Hälfte mit Öl. Solche Räume halten höchstens zurück, was über ihnen
        ausläuft, und nichts aus einem Tank, dem Absatz 7.4 keinen Abzug gewährt. Ein Tank, unter dem kein solcher
        Raum aufgeführt ist, erhält C_DB. Das Schiff bleibt bei d_S auf Grund, ohne Krängung und Trimm.
      why: >-
        Die Erläuterung A 7.7.2 nennt die Hälfte, aber nicht den Füllstand. Öl, das leichter als Seewasser ist, stünde
        höher, daher gilt weniger als zurückgehalten.
    measuring-y:
      applied: >-
        Anders als in Regel 12A gibt es für y keine Erleichterung in der Kimm. Bei einem Mitteldecktanker wird y
        oberhalb von 1,5 h gemessen.
      why: Die Erläuterung B 8.1 zeigt es so.
    last-branch:
      prints: Die letzte Formel für P_Sy gilt für y/B_S ≤ 0,1.
      applied: Sie gilt ab 0,1.
      why: So steht es in Regel 12A, und die beiden anderen Formeln decken die kleineren Verhältnisse ab.
    densities-of-the-guidelines:
      applied: Die Dichten sind die der Entschließung MEPC.110(49).
      why: Die Anlage verweist nur auf diese Richtlinien, und ihr voller Text liegt nicht vor.
    method-of-the-guidelines:
      applied: Die Gewichte, der Index und die Referenzschiffe sind die der Entschließung MEPC.110(49).
      why: Die Anlage verweist nur auf diese Richtlinien, und ihr englischer Text wurde nicht eingesehen.
    fall-of-tide:
      applied: Die Summe wird für das Fallen der Tide nach Absatz 5.2 gebildet.
      why: In der gelesenen englischen Ausgabe ist die Formel verloren gegangen.

  cargo-tank-size/dk1991:
    new-ship:
      applied: Neu ist ein Öltankschiff, das zur Klasse der Regel 1.28.2 gehört. Eine Mindestgröße gibt es nicht.
      why: Die dänische Begriffsbestimmung des neuen Schiffes gehört nicht zu den vorliegenden Textstellen.
    two-years-passed:
      applied: Vorhandene Tankschiffe sind sofort erfasst.
      why: >-
        Die zwei Jahre, die ihnen ab Inkrafttreten des Übereinkommens gewährt wurden, waren vor diesem Text
        abgelaufen.
    delivered-on-the-day:
      applied: >-
        Ein am 01.01.1977 abgeliefertes Schiff fällt in keine der beiden Gruppen, obwohl der Text der IMO es erfasst.
      why: Der dänische Text sagt „vor“, und wir wenden ihn an, wie er gedruckt ist.
    cube-root:
      prints: Der Druck von 1991 zeigt eine Quadratwurzel, in dem von 2001 fehlt die Wurzel.
      applied: Es gilt die Kubikwurzel der Tragfähigkeit.
      why: So steht es in der überarbeiteten Anlage.
    garbled-fractions:
      prints: Beide Bedingungen lauten L/B ≤ 1/5.
      applied: b_i/B wird mit 1/5 verglichen.
      why: Der Wortlaut neben den Brüchen nennt b_i, und so steht es in der überarbeiteten Anlage.

  cargo-tank-size/dk2001:
    b-at-the-load-line:
      applied: Für b_i wird y angesetzt, der kleinste Abstand von der Außenhaut in beliebiger Höhe.
      why: Er ist nie größer als der Abstand in Höhe der Ladelinie und lässt daher keinen längeren Tank zu.
    lost-fractions:
      prints: Die Brüche b_i/B und 1/5 fehlen im Druck.
      applied: Sie gelten wie im Druck von 1991 und in der überarbeiteten Anlage.
      why: Diese stimmen in allem Lesbaren überein.

  cargo-tank-size/mepc117:
    other-ships-with-bulk-oil:
      applied: >-
        Für ein Schiff, das kein Tankschiff ist, aber genügend Raum für Öl als Massengut hat, gilt allein Absatz 4,
        unabhängig von seinen Daten.
      why: Regel 2.2 erstreckt diesen Absatz auf solche Schiffe, und die Stichtage hier betreffen nur Tankschiffe.
    wing-tank-for-volume:
      applied: >-
        Ein Seitentank grenzt an die Seitenbeplattung, jeder andere ist ein Mitteltank. Es gilt das Volumen bei
        vollständiger Füllung. Tanks, deren Enden höchstens 0,05 m auseinanderliegen, grenzen aneinander, und ein
        angrenzender Ballasttank muss so hoch sein wie der Seitentank.
      why: Der Text sagt nicht, wie voll der Tank ist.
    b-at-the-load-line:
      applied: Für b_i wird y angesetzt, der kleinste Abstand von der Außenhaut in beliebiger Höhe.
      why: Er ist nie größer als der Abstand in Höhe der Ladelinie und lässt daher keinen längeren Tank zu.
    every-pipe:
      prints: Leitungen, die der Seite näher als t_c oder dem Boden näher als v_c kommen, brauchen Ventile.
      applied: Jede Leitung durch einen Ladetank braucht sie.
      why: v_c ist unbegrenzt. Vielleicht ist v_s gemeint, doch in jedem Text steht v_c.

  damage-assumptions/dk2001:
    lost-formulas:
      prints: Die Formeln fehlen im Druck.
      applied: Sie gelten wie im Druck von 1991.
      why: Die beiden Drucke stimmen in allem Lesbaren überein.

  damage-assumptions/mepc117:
    scope-of-tank-size:
      applied: Die Regel gilt für die Öltankschiffe, die die Regel über die Größe der Ladetanks erfasst.
      why: Sie dient nur deren Ausflussgrenze, die für kein anderes Schiff gilt.

  damage-stability/dk1991:
    new-ship:
      applied: Neu ist ein Öltankschiff, das zur Klasse der Regel 1.28.2 gehört. Eine Mindestgröße gibt es nicht.
      why: Die dänische Begriffsbestimmung des neuen Schiffes gehört nicht zu den vorliegenden Textstellen.
    run-together:
      prints: Die Brüche sind zu 12 und 33 zusammengelaufen.
      applied: Die Länge ist ein Drittel von L hoch zwei Drittel.
      why: In den Schadensannahmen ist dieselbe Formel lesbar gedruckt.
    same-length-aft:
      applied: Die Beschädigung ist im übrigen Schiff so lang wie vorn.
      why: >-
        So steht es in beiden dänischen Drucken, obwohl sie im Text der IMO kürzer ist. Wir wenden sie an, wie sie
        gedruckt sind.
    unflooded-parts:
      prints: Die gefüllten Teile eines Aufbaus dürfen angerechnet werden.
      applied: Gemeint sind die nicht gefluteten Teile.
      why: Nur sie liefern Auftrieb, und die dänischen Wörter unterscheiden sich in einem Buchstaben.

  damage-stability/dk2001:
    lost-formulas:
      prints: Die Formeln fehlen im Druck.
      applied: Sie gelten wie im Druck von 1991.
      why: Die beiden Drucke stimmen in allem Lesbaren überein.

  damage-stability/mepc117:
    machinery-space:
      applied: >-
        Maschinenraum ist der größte Raum dieser Nutzung samt weiteren daneben, darüber oder darunter. Er liegt
        hinten, wenn seine Mitte hinter der Schiffsmitte liegt. Ist er kürzer als die Seitenbeschädigung, bleiben
        seine Schotte nicht verschont.
      why: >-
        Der Text sagt nicht, ob ein Pumpen- oder Querstrahlerraum dazugehört, und weniger zu verschonen ist sicherer.
    forward-damage:
      applied: Die größere Bodenbeschädigung liegt ganz im vorderen Bereich.
      why: Das besagt eine einheitliche Interpretation.
    across-the-boundary:
      applied: Die kleinere Bodenbeschädigung darf in den vorderen Bereich hineinreichen.
      why: Sonst blieben die Lagen über der Bereichsgrenze unberücksichtigt.
    lesser-damages:
      applied: >-
        Jede kürzere, schmalere, flachere oder niedrigere Beschädigung wird berechnet, ebenso eine Seitenbeschädigung,
        die über der Basislinie beginnt. Eine Beschädigung, die einen Raum nur berührt, öffnet ihn nicht.
      why: Welche davon ungünstiger ist, lässt sich vorab nicht sagen.
    spared-bulkheads:
      applied: >-
        Ein Schott bleibt verschont, wenn ein Teil davon innerhalb der Eindringtiefe einen Raum an der Außenhaut
        begrenzt. Von zwei zu eng stehenden bleibt keines verschont. Schotte, die um weniger als die Länge der
        Beschädigung versetzt sind, gelten als eines mit Stufe. Achterpiek ist der unterste Raum am hinteren Ende von
        L.
      why: Eine Schiffsdatei nennt Räume und sagt nicht, welche Schotte Hauptschotte sind.
    supplied-curves:
      applied: >-
        Die Punkte einer Kurve werden geradlinig verbunden; die Kurve verläuft in Richtung der Schlagseite. Was von
        einem nicht angegebenen Teil der Kurve abhängt, bleibt unbestimmt.
      why: Der Text sagt nicht, wie fein und wie weit eine Kurve zu zeichnen ist.
    calculated-curves:
      applied: >-
        Eine berechnete Kurve gilt zur Seite der Schlagseite, und zu beiden Seiten, wenn das Schiff ganz oder fast
        aufrecht liegt. Ein Schiff, das sinkt oder kentert, hat keinen Hebelarm und keine Öffnung über Wasser und
        erfüllt die Kriterien daher nicht. Eine Öffnung zu einem gefluteten Raum zählt nicht.
      why: Der Text nennt keine Seite und setzt voraus, dass das Schiff ein Gleichgewicht findet.
    equal-stages:
      applied: >-
        Fünf Zwischenzustände müssen die Kriterien des Endzustands erfüllen. In jedem ist ein weiterer gleicher Anteil
        der Flüssigkeit ausgelaufen und des endgültigen Seewassers eingedrungen, und das Gemisch ist frei beweglich.
      why: Die Leitlinien der IMO verlangen solche Zustände. Ihr Text liegt nicht vor.
    unlisted-volume:
      applied: >-
        Eine Beschädigung, die einen Teil des Schiffskörpers außerhalb der aufgeführten Räume erreicht, bleibt
        unbestimmt. Nennt die Schiffsdatei eine Flutbarkeit für solche Teile, wird jeder zusammenhängende als ein Raum
        geflutet. Seine Flutbarkeit ist mindestens die von Vorratsräumen.
      why: Wie er unterteilt ist, ist nicht bekannt, und er darf nicht als trocken gelten.
    breached-tanks:
      applied: >-
        Ein aufgerissener Tank verliert seine ganze Flüssigkeit und wird mit der größten Flutbarkeit geflutet, die die
        Tabelle ihm gibt. Eine niedrigere in der Schiffsdatei zählt nur bei einem Tank für Flüssigkeiten und bedarf
        der Bestätigung der Verwaltung.
      why: Die Tabelle legt den Wert jedes anderen Raums fest und gibt diesen eine Spanne.
    other-spaces:
      applied: Ein Raum mit anderer Verwendung wird wie ein leerer Raum geflutet.
      why: Die Tabelle nennt ihn nicht, und dies ist ihre größte Flutbarkeit.
    lost-superstructure:
      applied: >-
        Ein aufgeführter Aufbau liefert gar keinen Auftrieb, wenn eine Seitenbeschädigung ihn in der Länge überlappt.
      why: Ein wasserdicht abgetrennter Teil kann als eigener Aufbau aufgeführt werden.
    consumable-liquids:
      applied: >-
        Brennstoff und Flüssigkeiten in Räumen ohne benannte Nutzung sind Verbrauchsstoffe, je Nutzung und Dichte eine
        Art. Von den unbeschädigten Tanks einer Art erhält der Tank oder das querliegende Paar mit dem größten Moment
        bei irgendeiner Füllung dieses Moment. Die Massen bleiben wie aufgeführt.
      why: Eine Schiffsdatei benennt ihre Flüssigkeiten nicht, und der Text nennt keine Füllung.
    outer-bottom:
      applied: >-
        Die Aufschlitzung öffnet die Räume an der Bodenaußenhaut, nicht höher als die Bodenbeschädigung reicht, und
        verschont kein Schott. Eine kleinere ist kürzer oder schmaler und beginnt ebenfalls am vorderen Lot.
      why: Der Text sagt nicht, wo der Boden endet, und misst die Länge vom Lot aus.
    sixth-of-the-breadth:
      prints: In der gelesenen englischen Ausgabe fehlt bei beiden Breiten der Anteil von B.
      applied: Er ist B/6.
      why: So steht es in Regel 24 und in den dänischen Drucken.
    cargo-in-port:
      applied: >-
        Ein Ladefall im Hafen zählt wie einer auf See. Gibt er weder Beladung noch Leckfälle an und sagt er nicht, ob
        Ladung an Bord ist, muss die Verwaltung bestätigen, dass keine an Bord ist oder dass die übrigen Leckfälle ihn
        abdecken.
      why: >-
        Der Text nimmt nur Ballastzustände aus, und ein solcher Ladefall bietet keine Grundlage für eine Rechnung.
    weathertight-may-dip:
      prints: >-
        Außer den Öffnungen nach 3.1 dürfen solche, die sich wasserdicht schließen lassen, innerhalb des Bereichs
        eintauchen.
      applied: >-
        Jede Öffnung mit wetterdichtem Verschluss darf dort eintauchen, eine ohne Verschluss nicht.
      why: >-
        Absatz 3.1 nennt wetterdichte Türen und Luken, und beide dänischen Drucke sagen wetterdicht.

  damage-stability/mepc248:
    every-tanker:
      applied: >-
        Jedes Öltankschiff braucht das Gerät bis zu diesen Stichtagen, auch ein älteres oder kleineres, als Absatz 1
        erfasst.
      why: Mitteilungen über die Entschließung sagen das. Ihr Text wurde nicht eingesehen.

  damage-stability/mepc343:
    hinged-doors:
      applied: >-
        Eine wasserdichte Hängetür darf unter Wasser liegen, wenn sie auf See stets geschlossen ist oder wenn sie
        schnell schließt, auf See gewöhnlich geschlossen ist und auf der Brücke angezeigt wird.
      why: Eine Mitteilung über die Entschließung sagt das. Ihr Text wurde nicht eingesehen.

  definitions/damage-densities:
    first-three-seen:
      applied: >-
        Die Dichten für Lage, Länge und Durchdringung einer Seitenbeschädigung gelten so, wie sie eingesehen wurden.
      why: Der verbindliche englische Wortlaut liegt nicht vor.
    others-unconfirmed:
      applied: Die übrigen sieben Dichten gelten so, wie sie hier stehen.
      why: >-
        Sie wurden in keinem amtlichen Text gesehen. Alle zehn zusammen ergeben die 168 Tabellenwerte der Regeln 12A
        und 23 bis auf 0,0011 genau.
    limits-of-the-integrals:
      prints: In A 4.2 hat das Integral für eine Beschädigung ganz unterhalb von d die Grenzen c - d - y/2 und c.
      applied: Die Ausdehnung y durchläuft alle ihre Werte, der Mittelpunkt läuft vom unteren Ende bis d - y/2.
      why: Das spiegelt das gedruckte Integral für eine Beschädigung ganz oberhalb von d und ergibt die Tabellen.
    at-a-joint:
      applied: Wo zwei Abschnitte einer Dichte zusammentreffen, liefert der untere den Wert.
      why: Der Wert in einem einzelnen Punkt ändert keine Wahrscheinlichkeit.

  definitions/damage-probabilities:
    no-capture-on-the-shell:
      applied: Einem Tank, der irgendwo an die Bodenbeplattung grenzt oder über Öl liegt, wird nichts angerechnet.
      why: Nur ein ölfreier Raum darunter kann das Öl zurückhalten.
    both-sides:
      applied: >-
        Ist für einen Tank der Abstand von beiden Seiten angegeben, ist P_S das Mittel aus beiden. Ist nur y
        angegeben, zählt nur die Beschädigung an Steuerbord, und zu einem Backbordtank muss sein spiegelbildlicher
        Tank aufgeführt sein.
      why: Die Erläuterungen B 6.1 und B 6.2 mitteln den seitlichen Ausfluss eines asymmetrischen Schiffes.
    side-table-ends:
      applied: Für ein Verhältnis unter 0 oder über 1 gilt der Wert am jeweiligen Ende der Tabelle.
      why: Die Tabelle endet dort. Der Text sagt dies für Höhen über dem Deck und schweigt zu den Längen.
    above-the-waterline:
      applied: >-
        Ein gezeichneter Tank, der ganz über d_B liegt, erhält Y_p und Y_s aus seiner vollen Breite.
      why: Der Text gibt ihm keine, und wo der Boden ansteigt, kann ihn eine Beschädigung dennoch erreichen.
    bottom-table-ends:
      applied: Für ein Verhältnis unter 0 oder über 1 gilt der Wert am jeweiligen Ende der Tabelle.
      why: Die Tabelle endet dort, und ein Tank kann über die Enden von L hinausreichen.

  definitions/danish-list-of-oils:
    absence-proves-nothing:
      applied: Eine Ladung, die in der Liste steht, ist ein Öl. Über eine, die nicht darin steht, sagt die Liste nichts.
      why: Nach einer Anmerkung zur Liste ist diese nicht unbedingt abschließend.

  definitions/ship-classes:
    both-trades:
      applied: >-
        Ein Tankschiff in beiden Einsatzarten erfüllt die Regeln beider. Führt es ein Rohöl unter seinen Ladungen auf,
        ist es ein Rohöltankschiff, welche Einsatzart es auch angibt.
      why: Der Text bestimmt jede Art nach ihrer Ladung, und keine schließt die andere aus.
    unforeseen-delay:
      applied: >-
        Ein Schiff wird nur dann nach der geplanten Ablieferung eingestuft, wenn die Verwaltung die Verzögerung
        anerkannt hat.
      why: Eine einheitliche Interpretation lässt dies nach einer unvorhergesehenen Verzögerung zu.
    lt-built-for-delivered:
      prints: >-
        Die Klasse ist nach Schiffen benannt, die zum Stichtag gebaut werden, und ihr dritter Fall nach dem Ende des
        Baus.
      applied: Es zählt das Datum der Ablieferung.
      why: Der englische Wortlaut ist maßgebend.
    conversion-contract:
      prints: Ein Umbau zählt bei einem Auftrag nach dem 1. Juni 1982.
      applied: Er zählt bei einem Auftrag nach dem 1. Juni 1979.
      why: 1.28.3, das Gegenstück, und der niederländische Vertragstext haben 1979.

  definitions/loadings:
    in-seawater:
      applied: Das Schiff schwimmt in ruhigem Seewasser von 1025 kg/m³, auch im Hafen, und kann frei vertrimmen.
      why: Der Text nennt keine Dichte, und diese verwenden die Regeln über den Ausfluss.

  definitions/stability:
    listed-conditions:
      applied: >-
        Die Kriterien werden für die aufgeführten Ladefälle berechnet. Dass diese die ungünstigsten einschließen, im
        Hafen und auf See und mit teilgefüllten Ballasttanks, hat die Verwaltung zu bestätigen.
      why: Der Text verlangt jeden Betriebstiefgang und jede Phase des Umpumpens, was keine Liste belegen kann.
    listed-cases:
      applied: >-
        Die Kriterien gelten für jeden aufgeführten Ladefall mit Ladung: für seine aufgeführten Leckfälle, sonst für
        die aus seiner Beladung berechneten. Dass die Ladefälle jeden Tiefgang und aufgeführte Leckfälle jede
        Beschädigung abdecken, hat die Verwaltung zu bestätigen.
      why: >-
        Keine Liste kann belegen, dass sie vollständig ist.

  definitions/tank-lengths:
    centre-tank-for-length:
      applied: >-
        b_i ist der kleinere der Abstände zu den Seiten. Ein Mitteltank liegt zwischen zwei Längsschotten, auch wenn
        neben ihm Ballast liegt: Er hat irgendwo im Schiff Ladetanks auf beiden Seiten, oder er ist von der Außenhaut
        abgesetzt und reicht über die Mittellinie, oder er ist von der Außenhaut abgesetzt und das Schiff hat mehr
        Schotte, als zwischen seinen Ladetanks stehen. Kanten mit höchstens 0,05 m Abstand fallen zusammen. Ein
        einzelnes Schott außerhalb der Mittellinie zählt nicht.
      why: Die Schiffsdatei nennt die Kanten der Tanks und die Anzahl der Schotte, aber nicht, wo jedes Schott steht.
    lost-in-the-english:
      applied: Die Formel ist die des niederländischen Vertragstexts und der französischen Division 213.
      why: In der gelesenen englischen Ausgabe ist sie verloren gegangen.
    undivided-tank:
      applied: >-
        Ein Tank über die ganze Ladungsbreite gewinnt nichts durch Schotte in anderen Tanks, wie weit er auch von der
        Außenhaut entfernt ist. Ebenso wenig gewinnt ein Tank über die Mittellinie hinweg durch ein einzelnes Schott
        dort.
      why: Der Text verlangt ein Schott innerhalb der Ladetanks, und diesen teilt keines.

  double-hull/mepc117:
    fuel-in-cargo-length:
      applied: >-
        Ein Brennstoff-, Überlauf- oder Ölschlammtank unter Deck, der in die Ladetanklänge reicht, muss dieselben
        Abstände von der Außenhaut einhalten wie ein Ladetank.
      why: Nur ölfreie Räume schützen, und zwar über diese ganze Länge.
    raking-has-its-own-verdict:
      applied: Das Aufreißen des Bodens wird unter Regel 28 beurteilt und nicht nochmals hier.
      why: Der Absatz verweist nur auf jene Regel.
    lost-formula:
      applied: Die Formel für w ist die der französischen Division 213.
      why: Unsere Abschrift des englischen Textes hat sie verloren und bewahrt nur die beiden Grenzen.
    h-at-the-bilge:
      applied: >-
        Unterhalb der Höhe hält ein Tank h von der Kimm ein und den kleineren Wert von h und w von einer senkrechten
        Seite. Einen Tank, der der Seite dort näher ist als h, beurteilt ein Besichtiger.
      why: Der Text gibt w nur oberhalb der Höhe den Vorrang. Seine Abbildung fehlt in unserer Abschrift.
    capacity-by-draught:
      applied: >-
        Das Fassungsvermögen reicht nicht, wenn die angegebenen Tiefgänge den der Regel 18.2.1 verfehlen. Sind keine
        angegeben oder liegt Ballast abseits der Außenhaut, müssen ihn die gezeichneten Ballasttanks an der Außenhaut
        und die Leerräume der Doppelhülle erreichen. Das Übrige wird bestätigt.
      why: >-
        Eine einheitliche Auslegung zählt diese Leerräume mit, innen und im Maschinenraum liegende Tanks aber nicht.
        Letztere kennzeichnet eine Schiffsdatei nicht.
    mid-deck:
      applied: >-
        Der Weg steht einem Schiff offen, das ein Mitteldeck angibt oder diesen Absatz bestätigt. Die Verwaltung
        bestätigt, dass Tiefgang, Dichte und Druck wie angegeben die Grenzen des Schiffes sind.
      why: >-
        Ein Schiff, das sich nicht darauf beruft, soll nicht darauf warten, und die Formel taugt nur so viel wie ihre
        Zahlen.
    full-tanks:
      applied: >-
        Jeder Tank ohne Doppelboden ist bis oben mit dem dichtesten der aufgeführten Öle gefüllt. Fehlen seine Höhen,
        reicht er bis zum Mitteldeck.
      why: Der Text verlangt dies vom Entwurf und nicht von einem Ladefall.
    three-or-four:
      prints: Absätze 3 und 4
      applied: Ein kleineres Tankschiff darf Absatz 3 erfüllen, wahlweise mit Absatz 4.
      why: Absatz 4 befreit nur von einem Teil des Absatzes 3.
    wells-of-small-tankers:
      applied: Ein kleiner Lenzbrunnen darf auch die Hälfte dieses Doppelbodens einnehmen.
      why: Der Absatz hat keine eigene Erleichterung und nimmt sein h aus Absatz 3, der eine hat.
    lost-small-formula:
      applied: Die Formel für w und ihr Mindestwert sind die der französischen Division 213.
      why: Unsere Abschrift des englischen Textes hat sie verloren.
    whole-cargo-length:
      applied: >-
        Größere Tanks sind nur zulässig, wenn jeder Ladetank den Abstand w von der Seite einhält. Es gilt das Volumen
        bei vollständiger Füllung.
      why: >-
        Seitenräume sind eine Bauweise des Schiffes, nicht eines einzelnen Tanks, und dies ist die strengere
        Auslegung.
    where-the-bulkhead-stands:
      applied: >-
        Das angegebene Kollisionsschott gilt als nach SOLAS zulässig angeordnet. Öl, das das vordere Ende von L
        erreicht, liegt vor jedem solchen Schott.
      why: Die SOLAS-Regel liegt nicht vor.

  editions/dk-before-1991:
    withdrawn-rules-still-bind:
      applied: Für ein dänisches Schiff mit früherer Kiellegung gilt ein früherer dänischer Text, der nicht vorliegt.
      why: >-
        Nach einer Anmerkung zum Text von 1991 gelten die Bauvorschriften aufgehobener Fassungen für vorhandene
        Schiffe weiter.

  editions/dk1991:
    edition-follows-keel:
      applied: Für ein dänisches Schiff gilt neben dem Text der IMO die dänische Fassung vom Tag seiner Kiellegung.
      why: >-
        Nach einer Anmerkung zum Text von 1991 gelten die Bauvorschriften aufgehobener Fassungen für vorhandene
        Schiffe weiter.
    date-of-the-chapter:
      applied: Die Fassung gilt als in Kraft ab dem Datum, das das Kapitel trägt.
      why: Sie kann auch später in Kraft getreten sein.
    amended-in-1993:
      applied: Der Text wird so angewendet, wie er erlassen wurde.
      why: Er wurde am 15.07.1993 durch einen Text geändert, der nicht vorliegt.

  editions/dk2001:
    edition-follows-keel:
      applied: Für ein dänisches Schiff gilt neben dem Text der IMO die dänische Fassung vom Tag seiner Kiellegung.
      why: >-
        Nach einer Anmerkung zum Text von 1991 gelten die Bauvorschriften aufgehobener Fassungen für vorhandene
        Schiffe weiter.
    date-of-the-chapter:
      applied: Die Fassung gilt als in Kraft ab dem Datum, das das Kapitel trägt.
      why: Sie kann auch später in Kraft getreten sein.
    later-danish-editions:
      applied: Diese Fassung wird bis zur überarbeiteten Anlage angewendet.
      why: Die dänischen Fassungen zwischen 2001 und 2007 liegen nicht vor.

  editions/mepc248:
    only-notices-seen:
      applied: Diese Fassung ist nach Mitteilungen über die Entschließung geschrieben.
      why: Ihr Text wurde nicht eingesehen.

  editions/mepc343:
    only-notices-seen:
      applied: Diese Fassung ist nach Mitteilungen über die Entschließung geschrieben.
      why: Ihr Text wurde nicht eingesehen.

  emergency-plan/dk2001:
    reaches-back:
      applied: Diese Regel gilt nach ihren eigenen Stichtagen auch für dänische Schiffe mit früherer Kiellegung.
      why: >-
        Die Anmerkung, nach der frühere Fassungen weitergelten, tritt zurück, wo ein späterer Text etwas anderes
        bestimmt.
    end-of-transition:
      prints: Vor dem 04.04.1993 abgelieferte Schiffe sind 24 Monate nach diesem Tag erfasst.
      applied: Sie sind ab dem 04.04.1995 erfasst.
      why: An diesem Tag sind die Monate abgelaufen.

  explanatory-notes/mepc122:
    garbled-limits:
      prints: Die Grenzen beider Integrale sind entstellt.
      applied: Die Lage läuft bis d abzüglich der halben Ausdehnung oder ab d zuzüglich der halben Ausdehnung.
      why: Nur dann ergeben die Dichtefunktionen die gedruckten Tabellen.
    independence:
      prints: Das Produkt soll eine Abhängigkeit ausdrücken.
      applied: Es drückt Unabhängigkeit aus.
      why: Die Erläuterung A 3.5 behandelt die Variablen als unabhängig.
    oblique-planes:
      prints: Die Enden des Tanks sind schräge Ebenen.
      applied: Es sind Querebenen.
      why: So steht es in der Erläuterung A 5.2.
    table-1:
      prints: Der zweite Entwurf mit 95.000 t hat eine Doppelhülle von 2,5x2,5.
      applied: Sie misst 2,25 mal 2,25.
      why: Derselbe Entwurf steht weiter unten noch einmal, mit anderem Ergebnis.
    less-for-more:
      prints: 0,99 wird als weniger als 0,95 bezeichnet.
      applied: Es ist mehr.
      why: Das ergibt sich aus den Zahlen.
    x-f:
      prints: X_p und Z_i
      applied: Es sind X_f und Z_l.
      why: Die Erläuterung B 8.1 definiert diese.
    bottom-not-side:
      prints: Die Formel mittelt die Ausflusswerte bei Seitenbeschädigung.
      applied: Sie mittelt die Ausflusswerte bei Bodenbeschädigung.
      why: Die Erläuterung betrifft die Bodenbeschädigung.
    which-h:
      prints: h ist der Wert der Regel 19.2.2.
      applied: Es ist der Wert der Regel 19.3.2.
      why: Dieser Absatz bestimmt die Höhe des Doppelbodens.
    and-for-or:
      prints: Eine Unterabteilung zählt, wenn sie den einen oder den anderen Bereich überdeckt.
      applied: Sie zählt, wenn sie beide überdeckt.
      why: Eine Beschädigung muss die Unterabteilung in beiden Richtungen erreichen, um sie aufzureißen.
    paragraph-8:
      prints: Die Wahrscheinlichkeit wird nach Absatz 3 ermittelt.
      applied: Sie wird nach Absatz 8 ermittelt.
      why: Absatz 3 enthält nur die Grenzwerte.
    barge-factors:
      prints: 0,0001 für den ersten Tank und 0,216 für den zweiten.
      applied: Es sind 0,001 und 0,516.
      why: Aus diesen Werten folgen die gedruckten Ergebnisse.
    paragraph-9:
      prints: Die Faktoren werden nach Absatz 8 zusammengefasst.
      applied: Sie werden nach Absatz 9 zusammengefasst.
      why: Absatz 8 betrifft die Seitenbeschädigung.
    lost-gravity:
      prints: In den Rechenzeilen wird der Druck nicht durch g geteilt.
      applied: Es wird durch g geteilt.
      why: So verfahren die Formel darüber und die gedruckten Ergebnisse.
    lost-digit:
      prints: "3,721"
      applied: Der Divisor ist 37 721.
      why: Das ist C in der Erläuterung C 1.2.2, und es führt zum gedruckten Ergebnis.
    swapped-headings:
      prints: Die Überschriften der Spalten P_BV und P_BT sind vertauscht.
      applied: Sie werden umgekehrt gelesen.
      why: Nur so folgen die Zahlen aus der Tabelle darüber.
    garbled-limit:
      prints: Der mittlere Grenzwert ist durch C geteilt oder falsch geklammert, und das letzte Zeichen ist umgekehrt.
      applied: Es gelten die Grenzwerte der Regel 23.3.1.
      why: Sie ergeben den gedruckten Wert 0,0130.

  explanatory-notes/mepc146:
    second-bottom-calculation:
      applied: Der Ausfluss bei Bodenbeschädigung wird einmal berechnet, von Steuerbord aus.
      why: >-
        Die gestrichene zweite Berechnung ändert kein Ergebnis, denn P_Bp bei einem Verhältnis ist gleich P_Bs bei 1
        minus diesem Verhältnis.

  fuel-tank-protection/mepc141:
    lt-built:
      prints: Die Regel gilt für Schiffe, die zum Stichtag gebaut werden.
      applied: Sie gilt für Schiffe, die im Sinne von 1.28.9 zum Stichtag abgeliefert werden.
      why: Der englische Wortlaut ist maßgebend.
    lt-yields-to-19:
      prints: Die Vorschriften über die Lage der Brennstofftanks gelten nicht, wo Regel 19 gilt.
      applied: Beide Regeln gelten, und bei Widerspruch geht Regel 19 vor.
      why: Der englische Wortlaut ist maßgebend.
    lt-keel-line:
      prints: Die Seitenhöhe wird ab der Kiellinie gemessen.
      applied: Sie wird ab Oberkante Kiel gemessen.
      why: Der englische Wortlaut ist maßgebend.
    lt-overflow-tanks:
      prints: Tanks, die keinen Brennstoff führen können, zählen nicht; das Beispiel ist ein durchlässiger Tank.
      applied: Tanks, die im normalen Betrieb keinen Brennstoff enthalten, zählen nicht, etwa Überlauftanks.
      why: Der englische Wortlaut ist maßgebend.
    small-tanks:
      applied: >-
        Kleine Tanks zählen zu C, sind aber von allen anderen Absätzen ausgenommen, auch von den Ausflusssummen.
        Fassen sie zusammen zu viel, wird keiner ausgenommen, sofern die Schiffsdatei nicht angibt, welche. Ein Tank,
        den sie einbezieht, bleibt einbezogen.
      why: Der Text begrenzt, was ausgenommen werden darf, und sagt nicht, wer auswählt.
    shell-of-a-drawn-hull:
      applied: >-
        An einem gezeichneten Rumpf wird h von einer Linie durch den tiefsten Punkt jedes Querschnitts gemessen, parallel
        zum Boden mittschiffs, und rechtwinklig zu höher liegender flacher Außenhaut, etwa neben einem Skeg. Die Kimm
        zählt für w und y zur Seite.
      why: Die Abbildungen 1 und 2 zeigen nur für eine Querschnittsform, wo Boden und Seite zusammentreffen.
    measuring-h:
      applied: h wird rechtwinklig zur Mallkante der Bodenbeplattung gemessen, und ein Skeg bietet keinen Schutz.
      why: Das besagt eine einheitliche Interpretation.
    lt-cargo-tank:
      prints: Die Begrenzung in der Kimm ist die eines Ladetanks, und die Ausnahme gilt für automatisches Bohrgerät.
      applied: Die Begrenzung ist die des Brennstofftanks, und die Ausnahme gilt für Hubbohrplattformen.
      why: Der englische Wortlaut ist maßgebend.
    twenty-thousand:
      prints: C/20.000
      applied: Der Divisor ist zwanzigtausend.
      why: So steht es in Absatz 8 und im litauischen Druck.
    lt-nowhere-less:
      prints: In den Absätzen 7 und 8 beträgt der Abstand w.
      applied: Er ist nirgends kleiner als w.
      why: Der englische Wortlaut ist maßgebend.
    valves-and-air-pipes:
      applied: >-
        Ein Ventil darf wie ein Lenzbrunnen auf der Hälfte von h sitzen; „valve“ in der Schiffsdatei besagt, dass es
        an zulässiger Stelle sitzt. Luft- und Überlaufleitungen sind keine Brennstoffleitungen.
      why: Das besagen einheitliche Interpretationen.
    lt-transfers:
      prints: Die Ventile dürfen geöffnet werden, während eine Brennstoffladung umgeschlagen wird.
      applied: Sie dürfen für jedes Umpumpen von Brennstoff geöffnet werden.
      why: Der englische Wortlaut ist maßgebend.
    lt-may:
      prints: Schiffe dürfen die Ausflussnorm erfüllen.
      applied: Ein Schiff, das nicht den ersten Weg wählt, muss sie erfüllen.
      why: Der englische Wortlaut ist maßgebend.
    range-signs:
      prints: 600 m³ = C < 5,000 m³ und C = 5,000 m³
      applied: Der erste Grenzwert gilt ab 600 m³, der zweite ab 5.000 m³.
      why: Im Druck sind die Zeichen für „höchstens“ und „mindestens“ verloren gegangen.
    strict-limit:
      applied: Ein Schiff genau auf dem Grenzwert erfüllt die Anforderung nicht, so wie die Entschließung gedruckt ist.
      why: Die konsolidierte Ausgabe von 2017 lässt Gleichheit möglicherweise zu. Wir haben sie nicht eingesehen.
    lt-trim:
      prints: Stabilität und Abweichung bleiben außer Betracht.
      applied: Das Schiff hat weder Trimm noch Krängung.
      why: Der englische Wortlaut ist maßgebend.
    stated-density:
      applied: >-
        Eine geringere Brennstoffdichte in der Schiffsdatei gilt als Dichte, auf die das Schiff beschränkt ist. Eine
        höhere wird nicht verwendet.
      why: Der Text lässt nur einen geringeren Wert zu, und nur bei einer solchen Beschränkung.
    lt-impermeability:
      prints: Der Wert wird als Undurchlässigkeit bezeichnet.
      applied: Es ist die Flutbarkeit.
      why: Der englische Wortlaut ist maßgebend.
    lt-mean:
      prints: Die beiden Ausflusswerte heißen nicht Mittelwerte, und O_M wird als nicht messbar bezeichnet.
      applied: Es sind mittlere Ausflusswerte, und O_M ist dimensionslos.
      why: Der englische Wortlaut ist maßgebend.
    lt-lost-digit:
      prints: In der Formel steht O_MB(2,).
      applied: Es ist der Ausfluss nach dem Tidenfall.
      why: Der englische Wortlaut ist maßgebend.
    lt-side-for-bottom:
      prints: P_B ist die Wahrscheinlichkeit des Aufreißens bei Seitenbeschädigung.
      applied: Es ist die des Aufreißens bei Bodenbeschädigung.
      why: Der englische Wortlaut ist maßgebend.
    outflow-bounds:
      applied: Der Ausfluss ist nie negativ und nie größer als das Fassungsvermögen des Tanks.
      why: Der Text nennt die verbleibende Füllhöhe und begrenzt den Ausfluss nur für Tanks an der Bodenbeplattung.
    lost-densities:
      prints: Für jeden griechischen Buchstaben steht ein Fragezeichen.
      applied: Es sind die Dichten des Seewassers und des Brennstoffs.
      why: Der litauische Druck enthält die Buchstaben.
    lt-pressure:
      prints: Die nominelle Dichte wird als Druck bezeichnet.
      applied: Es ist eine Dichte.
      why: Der englische Wortlaut ist maßgebend.
    lt-seawater:
      prints: Seewasser hat 1,025 kg/m³, in einem Druck, der das Dezimalkomma verwendet.
      applied: Das Komma trennt hier die Tausender.
      why: Der englische Wortlaut ist maßgebend.
    lt-design-area:
      prints: A ist eine Entwurfsfläche.
      applied: Es ist die projizierte Fläche.
      why: Der englische Wortlaut ist maßgebend.
    lt-fore-and-aft:
      prints: X_a reicht bis zum vorderen und X_f bis zum hinteren Ende des Tanks, beide vom Bug aus.
      applied: X_a reicht bis zum hinteren und X_f bis zum vorderen Ende, beide vom hinteren Ende von L aus.
      why: Der englische Wortlaut ist maßgebend.
    lt-bilge-height:
      prints: Die Höhe in der Kimm ist kleiner als drei Werte.
      applied: Sie ist der kleinste der drei Werte.
      why: Der englische Wortlaut ist maßgebend.
    lost-factor:
      prints: "(24.96 − 199.6 y/B_S) für y/B_S = 0.05, und ein letzter Zweig für y/B_S = 0.1"
      applied: Der erste Zweig wird mit y/B_S multipliziert und gilt bis 0,05. Der letzte gilt ab 0,1.
      why: Der litauische Druck enthält den Faktor, und nur mit ihm schließen die Zweige aneinander an.
    wells-and-z:
      applied: z gilt so, wie die Schiffsdatei es angibt. Ein nach Absatz 10 zulässiger Lenzbrunnen verringert es nicht.
      why: >-
        Absatz 10 lässt einen solchen Lenzbrunnen über die Begrenzungslinie hinausragen, und Regel 23.4.6 lässt ihn in
        derselben Berechnung außer Betracht.
    lt-sides-of-tank:
      prints: Die Beschädigung liegt an der Backbord- oder Steuerbordseite des Tanks.
      applied: Sie liegt ganz backbords oder steuerbords des Tanks.
      why: Der englische Wortlaut ist maßgebend.
    first-branch:
      prints: für z/D_S = 0.1
      applied: Der erste Zweig gilt bis 0,1.
      why: Im Druck ist das Zeichen für „höchstens“ verloren gegangen.
    lt-lost-sign:
      prints: In der Bedingung des zweiten Zweiges fehlt das Zeichen.
      applied: Er gilt oberhalb des ersten.
      why: Der englische Wortlaut ist maßgebend.
    bordering-the-shell:
      applied: >-
        Ein Tank, bei dem einer der beiden Abstände 0 ist, grenzt an die Außenhaut und ist ausgenommen. Der Absatz
        gilt nur für den Weg über die Ausflussnorm.
      why: Der Absatz ist Teil der Ausflussnorm und spricht von der Außenhaut als Ganzem.
    lt-side-shell-only:
      prints: Nur Tanks an der Seitenbeplattung sind ausgenommen, und w stammt aus Absatz „7 oder 6“.
      applied: Auch Tanks an der Bodenbeplattung sind ausgenommen, und w ist der Wert aus Absatz 7 oder 8.
      why: Der englische Wortlaut ist maßgebend.
    lost-row:
      prints: Eine Ausgabe der konsolidierten Anlage hat keine Zeile für 0,75.
      applied: Die Zeile ist die der Entschließung.
      why: Regel 23 hat dieselbe Tabelle, mit der Zeile.
    aft-for-above:
      prints: Eine Ausgabe der konsolidierten Anlage zieht in P_SV P_Sa von 1 ab.
      applied: Es ist P_Su, die Wahrscheinlichkeit, dass die Beschädigung über dem Tank liegt.
      why: P_SV betrifft die Höhe, und so steht es in Regel 23.
    net-of-structure:
      applied: >-
        Für das Fassungsvermögen eines gezeichneten Tanks gilt in jedem Absatz die Flutbarkeit nach 11.2.4. Eine
        geringere bedarf der Bestätigung der Verwaltung, auch wenn allein sie das Schiff aus der Regel herausnimmt.
      why: >-
        Der Text nennt eine Flutbarkeit nur für den Ausfluss und lässt eine andere nur zu, wenn sie nachgewiesen ist.

  heavy-grade-oil/mepc117:
    of-any-size:
      applied: Die Ausnahme befreit auch ein Tankschiff unter 5.000 t.
      why: Der Absatz setzt keine Größengrenze.
    before-the-amendment:
      applied: Bis zum 1. August 2007 erfasst dieser Teil allein Heizöle.
      why: Unsere Abschrift des englischen Textes ist die geänderte. Der frühere Wortlaut wurde nicht eingesehen.
    no-oil-in-the-wings:
      applied: Der Doppelboden ist der nach Regel 19.6.1, samt Lenzbrunnen, und kein Seitenraum enthält Öl.
      why: >-
        Eine einheitliche Auslegung erlaubt leichteres Öl in den Seiten, wenn jeder Ladetank klein ist. Eine
        Schiffsdatei sagt nicht, welcher Tank welches Öl enthält; dies bleibt daher unberücksichtigt.

  definitions/older-hulls:
    type-2-distance:
      applied: >-
        Jeder Tank hält 0,76 m von der Seite ein. Außerhalb der Mittellinie genügt das auch am Boden, oder die auf der
        Mittellinie verlangte Höhe, wenn sie geringer ist.
      why: Das ist der Abstand für Typ 2 im Internationalen Chemikalientankschiff-Code, dessen Text nicht vorliegt.
    wells-and-mid-decks:
      applied: >-
        Ein Lenzbrunnen, der groß ist oder mehr als den halben Doppelboden einnimmt, schließt die Ausnahme aus. Ein
        Mitteldecktanker erhält sie nur, wenn er Regel 19.4 ganz erfüllt.
      why: Die geringeren Abstände sind nur mit einer bestimmten Doppelbodenhöhe erlaubt.

  definitions/ballast-limits:
    density-of-the-sea:
      applied: Die See und der ihr entnommene Ballast wiegen 1025 kg/m³.
      why: Der Text nennt keine Dichte, und diese verwenden die Regeln über den Ölausfluss.

  segregated-ballast/mepc117:
    deepest-ballasting:
      applied: >-
        Nicht angegebene Tiefgänge werden für das leere Schiff mit vollen Ballasttanks berechnet, oder mit an einem
        Ende entnommenem Wasser, wenn das die Grenzen einhält. Die Lote sind die Enden von L.
      why: Der Text verlangt, dass das Fassungsvermögen die Grenzen einhalten kann, nicht dass jeder Tank gefüllt wird.
    one-ballast-condition:
      applied: >-
        Geprüft wird nur das leere Schiff mit seinem getrennten Ballast, nicht aber Ballastzustände mit Brennstoff und
        Vorräten an Bord.
      why: Der Text gilt für jeden Ballastzustand, nennt aber nur diesen, und er ist der leichteste.
    no-trim-by-the-head:
      applied: Ebener Kiel besteht, kopflastiger Trimm nicht.
      why: Der Text spricht nur von achterlastigem Trimm.
    paragraph-6-alone:
      applied: Besondere Ballastvorkehrungen dienen nur einem Rohöltankschiff, für das Absatz 11 nicht gilt.
      why: Nach dem Text erfüllen sie Absatz 6 und keinen anderen.
    lost-area-formula:
      applied: Die Flächen müssen zusammen J mal L_t mal die Summe aus B und zweimal D erreichen.
      why: Unsere Abschrift des englischen Textes hat die Formel verloren, die in der französischen Division 213 steht.
    undrawn-shell:
      applied: >-
        Nur gezeichnete Räume werden angerechnet. Die Verwaltung bestätigt ein Schiff, das Außenhaut ohne gezeichneten
        Raum braucht oder dessen Ladetanks nicht gezeichnet sind.
      why: Eine Schiffsdatei zeigt nicht, wie breit oder hoch ein solcher Raum ist.
    lost-reduction:
      applied: >-
        J sinkt um a, abzüglich der Summe beider Ausflüsse geteilt durch das Vierfache des zulässigen Ausflusses. Es
        steigt nie und ist mindestens 0,2. Die Verwaltung bestätigt ein Schiff, das sich darauf stützt.
      why: >-
        Unsere Abschrift des englischen Textes hat die Formel verloren, und die französische Division 213 druckt sie
        ohne Klammern.
    clear-of-the-bilge:
      applied: >-
        Die Breite wird oberhalb eines Fünftels der Seitenhöhe gemessen, und ein irgendwo zu schmaler Raum zählt an der
        Seite nicht.
      why: Eine einheitliche Auslegung sagt es so.
    side-of-a-double-bottom:
      applied: Auch die Seitenbeplattung eines Doppelbodens zählt, wenn der Raum hoch und breit genug ist.
      why: Absatz 13 zählt die Seitenbeplattung jedes Raums.

  pump-room-protection/mepc117:
    cargo-pump-rooms:
      applied: >-
        Erfasst ist nur ein Ladepumpenraum. Der Raum darunter darf Ballast oder Brennstoff enthalten, und ein Brunnen
        darf die Hälfte seiner Höhe einnehmen.
      why: Eine einheitliche Auslegung sagt es so.
    one-height:
      applied: Ein Pumpenraum, dessen Bodenplatte so hoch liegt, besteht die Prüfung nach Absatz 2.
      why: Beide Absätze messen dieselbe Höhe ab der Basislinie.

  single-hull-phase-out/mepc117:
    within-the-next:
      applied: Ein Tankschiff, das Regel 19 erfüllt, wird nach Absatz 1.3 befreit.
      why: Jener Absatz verlangt weniger und umfasst daher jedes solche Schiff.
    distilled-by-340:
      applied: Die Schiffsdatei nennt den Anteil, der bis 340 °C überdestilliert, und ein Dieselöl gilt als Destillat.
      why: Nur ein Labor kann die Prüfung vornehmen.
    rules-of-1982:
      applied: >-
        Ein Tankschiff erfüllt diese Anforderungen, wenn es schützend angeordnete Tanks für getrennten Ballast hat.
      why: Eine einheitliche Auslegung sagt es so.
    raking-of-older-tankers:
      applied: Ab 20.000 t bestätigt die Verwaltung, dass das Schiff das Aufreißen des Bodens nach Regel 28 übersteht.
      why: Jene Regel setzt diese Größe und berechnet die Beschädigung nur für neuere Tankschiffe.
    new-forebody:
      applied: In die Tabelle geht die Ablieferung ein, die die Schiffsdatei nennt.
      why: >-
        Nach einer einheitlichen Auslegung kann ein neues Vorschiff samt Ladungsbereich, fertig vor dem 6. Juli 1996,
        ein späteres Datum setzen. Das bleibt unberücksichtigt; die Frist eines solchen Schiffes kann daher später
        liegen als gezeigt.

  hypothetical-outflow/dk1991:
    share-of-both-sums:
      prints: In Formel (II) fehlen die Klammern.
      applied: Das Drittel wird von beiden Summen genommen.
      why: Formel (III) hat die Klammern.
    letter-l:
      prints: 1c, hier und in der Regel über die Tankgröße
      applied: Es ist l_c.
      why: Die Schadensannahmen definieren nur dieses Zeichen.

  hypothetical-outflow/dk2001:
    lost-formulas:
      prints: Die Formeln fehlen im Druck.
      applied: Sie gelten wie im Druck von 1991.
      why: Die beiden Drucke stimmen in allem Lesbaren überein.

  hypothetical-outflow/mepc117:
    scope-of-tank-size:
      applied: Die Regel gilt für die Öltankschiffe, die die Regel über die Größe der Ladetanks erfasst.
      why: Sie dient nur deren Ausflussgrenze, die für kein anderes Schiff gilt.
    which-tanks:
      applied: >-
        Jeder aufgeführte Lade-, Slop- und Brennstofftank zählt mit seinem vollen Volumen. Ein Seitentank grenzt an
        die Seitenbeplattung, jeder andere ist ein Mitteltank. Ein Ballasttank gilt als Tank für getrennten Ballast
        und zählt nicht.
      why: Der Text zählt jeden aufgerissenen Tank außer denen für getrennten Ballast.
    touching-is-no-breach:
      applied: Eine Beschädigung, die ein Schott nur berührt, reißt es nicht auf.
      why: Der Text sagt dazu nichts.
    edges-that-meet:
      applied: Enden, Böden oder Decken zweier Tanks fallen zusammen, wenn sie höchstens 0,05 m auseinanderliegen.
      why: Die Zahlen in Schiffsdateien sind gerundet.
    wing-width:
      applied: >-
        b_i ist das y des Tanks auf der beschädigten Seite. Bei einem Seitentank ist b_i gleich 0, er zählt also voll.
      why: y ist der kleinste Abstand von der Außenhaut und nie größer als die Breite in Höhe der Ladelinie.
    forward-damage:
      applied: Die größere Bodenbeschädigung liegt ganz im vorderen Bereich.
      why: Das besagt eine einheitliche Interpretation.
    across-the-boundary:
      applied: Die kleinere Bodenbeschädigung darf in den vorderen Bereich hineinreichen.
      why: Sonst blieben die Lagen über der Bereichsgrenze unberücksichtigt.
    credit-always-taken:
      applied: >-
        Angerechnet wird überall dort, wo eine Beschädigung die Seitentanks an beiden Enden eines aufgeführten
        seitlichen Leerraums oder Ballasttanks aufreißt, der so hoch ist wie der begünstigte Tank. Er muss bis auf
        0,05 m an diesen Tank und bis auf das Doppelte an den anderen heranreichen. Kein Tank wird zweimal begünstigt.
      why: >-
        Der Text bietet die Anrechnung an, und ein Konstrukteur würde sie nutzen. Ein nicht aufgeführter Raum könnte
        Öl enthalten.
    half-in-words:
      applied: >-
        Ein aufgeführter Lenzbrunnen, der mehr als die Hälfte des Doppelbodens einnimmt oder als groß angegeben ist,
        bestimmt h_i. Die Größe der Lenzbrunnen und die Ventile ihrer Leitungen hat ein Besichtiger zu beurteilen.
      why: Der Text nennt kein Maß für einen großen Lenzbrunnen.
    which-four:
      applied: Zu den vier Tanks zählen nur Lade- und Sloptanks, die tiefer liegen, als die Beschädigung hinaufreicht.
      why: >-
        Die günstigere Formel belohnt die Unterteilung der Ladung, zu der ein Brennstofftank oder ein Tank an Deck
        nicht beiträgt.
    accepted-or-not:
      applied: >-
        Die Schiffsdatei gibt an, ob die Verwaltung das System anerkannt hat. Seine Förderleistung, die Hälfte des
        größten aufgerissenen Tanks in zwei Stunden, und seine Leitungen werden nicht nachgerechnet.
      why: Über die Anrechnung entscheidet die Verwaltung.
    moulded-volumes:
      applied: Das Volumen eines gezeichneten Tanks wird auf Mallkante genommen, ohne Abzug für Bauteile.
      why: Regel 1.26 misst Volumen so, und diese Regel lässt keine Flutbarkeit zu.

  intact-stability/dk2001:
    reaches-back:
      applied: Diese Regel gilt nach ihren eigenen Stichtagen auch für dänische Schiffe mit früherer Kiellegung.
      why: >-
        Die Anmerkung, nach der frühere Fassungen weitergelten, tritt zurück, wo ein späterer Text etwas anderes
        bestimmt.
    conversions-after:
      applied: Ein Umbau an einem der genannten Tage zählt nicht, anders als im Text der IMO.
      why: Der dänische Text sagt „nach“, und wir wenden ihn an, wie er gedruckt ist.
    cut-short:
      prints: Die Textstelle bricht zweimal ab, und zwei ihrer drei Flächen fehlen.
      applied: Es gelten die Flächen der Regel 27 der überarbeiteten Anlage.
      why: Jene Regel folgt dieser in allem Lesbaren.

  intact-stability/mepc117:
    slack-ballast:
      applied: >-
        In einem berechneten Ladefall hat jeder Ballasttank, auch ein leerer oder voller, das größte Moment der freien
        Oberfläche, das eine Füllung ihm in aufrechter Lage gibt. Was seiner eigenen Flüssigkeit daran fehlt, zählt
        als Anhebung des Schwerpunkts. Die Massen bleiben wie aufgeführt.
      why: Der Text nimmt die Ballasttanks in jedem Ladefall als teilgefüllt an, nennt aber keine Füllung.
    sinking:
      applied: >-
        Ein berechneter Ladefall, in dem das Schiff sinkt, hat ein GM0 und Hebelarme von 0 und erfüllt die
        Anforderungen daher nicht.
      why: Der Text setzt voraus, dass das Schiff schwimmt.
    worse-side:
      applied: >-
        Eine berechnete Kurve hat bei jeder Krängung den kleineren Hebelarm der beiden Seiten, mit frei beweglichen
        Flüssigkeiten, bis das Schiff auf der Seite liegt. Der Flutungswinkel ist die kleinste Krängung zu einer der
        Seiten, bei der eine Öffnung ohne wetterdichten Verschluss eintaucht.
      why: Der Text nennt keine Seite, und das Schiff kann zu beiden gekrängt werden.
    supplied-curves:
      applied: >-
        Die Punkte einer Kurve werden geradlinig verbunden. Endet sie fallend, wird angenommen, dass sie nicht wieder
        steigt. Was von einem nicht angegebenen Teil der Kurve abhängt, bleibt unbestimmt.
      why: Der Text sagt nicht, wie fein und wie weit eine Kurve zu zeichnen ist.
    any-greater-angle:
      applied: Der Hebelarm darf bei jedem größeren Winkel der Kurve erreicht werden, auch jenseits des Flutungswinkels.
      why: Der Text setzt keine Obergrenze.
    preferably-more:
      applied: Gefordert ist der Mindestwinkel. Von gleich hohen Maxima zählt das erste.
      why: Der größere Winkel, den der Text nennt, ist nur erwünscht.
    procedures-excuse-nothing:
      applied: >-
        Die Bestätigung besagt, dass die Anweisungen diesen Absatz erfüllen oder dass das Schiff keine braucht. Die
        aufgeführten Ladefälle, in deren Rahmen sie das Schiff halten sollen, müssen die Kriterien dennoch erfüllen.
      why: Die Anweisungen sind ein Mittel, die Kriterien zu erfüllen.
    standard-loading:
      applied: >-
        Jeder Ladetank wird bis zu dem Stand gefüllt, bei dem das Höhenmoment seines Volumens zusammen mit dem
        Trägheitsmoment seiner Oberfläche am größten ist. Die Ladung wiegt so viel, dass das Schiff mit vollen
        Vorräten und 1 % des Ballasts sein kleinstes KM erreicht. Jeder Ballasttank hat seine größte freie Oberfläche.
        GM0 wird mit den Trägheitsmomenten in aufrechter Lage berichtigt, die Hebelarmkurve mit dem Übergehen der
        Flüssigkeiten.
      why: Eine einheitliche Auslegung nimmt diese Beladung als die ungünstigste an.
    filling-the-model:
      applied: >-
        KM wird auf ebenem Kiel bis zur Ladelinie bestimmt. Vorratstanks sind die Brennstofftanks und die Räume ohne
        benannte Nutzung, die in einem Ladefall gefüllt sind. Jeder ist zu 98 % gefüllt, mit seiner größten
        aufgeführten Dichte. Die Gewichte der aufgeführten Ladefälle bleiben außer Betracht.
      why: Die Auslegung nennt weder Tiefgang noch Füllung, und ein aufgeführtes Gewicht kann Ladung sein.
    without-a-model:
      applied: >-
        Diese Beladung wird geprüft, wo immer ein Ladetank gezeichnet ist, und bleibt ohne das Leerschiff offen. Bei
        jedem anderen Schiff tritt die Bestätigung der Verwaltung an ihre Stelle.
      why: >-
        Aus gelieferten Kurven lässt sie sich nicht ermitteln, und das Weglassen des Leerschiffs darf keinem Schiff
        die Prüfung ersparen.
    every-combination:
      applied: Eine Untersuchung jeder Kombination von Ladung und Ballast kann die ungünstigste Beladung ersetzen.
      why: Die einheitliche Auslegung lässt beide Wege zu.
  definitions/annex-scope:
    same-tonnage:
      applied: >-
        Gilt eine Regel für Öltankschiffe ab einer Bruttoraumzahl, so gilt sie für die Ölladeräume eines anderen
        Schiffes ab derselben.
      why: Der Text erstreckt die Anforderungen an Öltankschiffe so, wie sie sind.
    separable-cargo:
      applied: Der Anspruch zählt nicht für ein Tankschiff, das Rohöl oder Diesel als Ladung angibt.
      why: Der Text nimmt nur Produkte aus, die sich nicht von Wasser trennen und überwachen lassen.
  definitions/annex-waivers:
    exemptions-weighed:
      applied: >-
        Eine Befreiung hebt die ganze genannte Regel auf. Sie zählt für 12, 13, 14 und 29 bis 33; jede andere Regel
        wird trotzdem geprüft.
      why: >-
        Das sind die Regeln zur Ausrüstung. Die Bauweise eines Fahrzeugs kann anstelle der übrigen nur die Verwaltung
        beurteilen.
    arctic-voyages:
      applied: Ab 2017 zählen auch Reisen in arktischen Gewässern. Die Absätze behalten hier ihre früheren Nummern.
      why: Die Entschließung MEPC.265(68) lag nur in der Umsetzung Singapurs vor, wo sie 3.5.2.2 sind.
  sludge-tanks/mepc117:
    text-of-2007:
      applied: Diese Fassung folgt einem maltesischen Nachdruck.
      why: Der vorliegende englische Text ist der von 2011.
    advised-capacity:
      applied: Der empfohlene Inhalt folgt der einheitlichen Auslegung 16.1.
      why: Der Text nennt keine Zahl.
    advice-only:
      applied: >-
        Eine Tonne Ölschlamm gilt als ein Kubikmeter,
        und Ballast in Brennstofftanks zählt bei jedem Kieldatum hinzu. Auf einen kleineren Tank wird hingewiesen, er
        ist aber kein Verstoß.
      why: Die Auslegung ist eine Empfehlung und lässt jede andere vernünftige Grundlage zu.
  sludge-tanks/mepc187:
    older-ships-spared:
      applied: >-
        Es wird von jedem Schiff verlangt. Der Besichtiger kann die Auslegung berücksichtigen, die ältere ausnahm.
      why: Die Auslegung der IMO nahm vor 2014 abgelieferte Schiffe aus, doch etwa Dänemark folgte ihr nicht.
  sludge-tanks/mepc266:
    text-of-2017:
      applied: >-
        Diese Fassung folgt einem irischen Nachdruck. Ihr erster Tag und die Absätze 3.3.2, 3.4 und 4 waren nur auf
        inoffiziellen Seiten zu sehen.
      why: Der verbindliche englische Text der Entschließung MEPC.266(68) liegt nicht vor.
    last-survey:
      applied: Die Besichtigung gilt ab April 2022 als erfolgt, oder 63 Monate nach der Ablieferung, wenn das später ist.
      why: Ein Zeugnis gilt höchstens fünf Jahre und kann um drei Monate verlängert werden.
  discharge-connection/mepc117:
    surveyed-ships:
      applied: >-
        Der Anschluss wird von den Schiffen verlangt, die nach Regel 6 besichtigt werden. Ein aufgeführter Flansch
        wird nach seinen Nennmaßen geprüft. Der einzige Absatz wird als 1 zitiert.
      why: Der Text nennt weder Raumzahl noch Toleranz und nummeriert seinen Absatz nicht.
  oil-filtering/mepc265:
    arctic-waiver:
      applied: Der Verzicht für Reisen in arktischen Gewässern folgt der Umsetzung des Vereinigten Königreichs.
      why: Der verbindliche englische Text der Entschließung MEPC.265(68) liegt nicht vor.
  ballast-and-forepeak/mepc117:
    any-part-forward:
      applied: >-
        Ein aufgeführter Öltank verstößt, wenn ein Teil davon vor dem Kollisionsschott liegt oder er das vordere Ende
        von L erreicht. Das Übrige bestätigt der Besichtiger.
      why: Eine Schiffsdatei muss nicht jeden Tank mit Öl aufführen, etwa die für Schmieröl.
    equipment-of-14:
      applied: Die Anlage ist der Filter nach 14.6 mit Alarm und Stopp nach 14.7.
      why: Regel 14.2, die der Text nennt, verweist weiter auf sie.
  oil-record-book/mepc117:
    electronic-book:
      applied: Der Besichtiger kann ein zugelassenes elektronisches Tagebuch anerkennen.
      why: Die Entschließung MEPC.314(74) soll das erlauben, doch ihr Text liegt nicht vor.
  cargo-record-book/mepc117:
    electronic-book:
      applied: Der Besichtiger kann ein zugelassenes elektronisches Tagebuch anerkennen.
      why: Die Entschließung MEPC.314(74) soll das erlauben, doch ihr Text liegt nicht vor.
  slop-tanks/mepc117:
    lesser-capacity:
      applied: >-
        Beide Inhalte sind Nettoinhalte, und der des Schiffes schließt die Sloptanks ein. Ein kleinerer Anteil wartet
        auf die Anerkennung der Verwaltung, aus jedem Grund, den die Schiffsdatei nicht ausschließt. Unter dem
        kleinsten solchen Anteil verstößt das Schiff.
      why: Der Text nennt keinen Füllgrad und überlässt jeden kleineren Anteil der Verwaltung.
    run-together:
      applied: Die Anteile sind 2 %, 2 % und 1 %, und das Waschen ist das der Regel 33.
      why: So stehen sie in der französischen Division 213.
      prints: Die Anteile verschmelzen mit den Nummern zu .12, .22 und .31, und für das Waschen wird Regel 3 genannt.
  discharge-piping/mepc117:
    washing-fitted:
      applied: Der Absatz gilt auch für ein Tankschiff, das eine Rohölwaschanlage hat, ohne sie haben zu müssen.
      why: >-
        Die Worte können ein Tankschiff meinen, das sie hat, oder eines, das sie haben muss. Dies ist der strengere
        Sinn.
  antarctic-oils/mepc189:
    oils-on-board:
      applied: Jedes aufgeführte Ladeöl gilt als im Gebiet an Bord. Brennstoff wird als anderes Öl als Rohöl beurteilt.
      why: Eine Schiffsdatei beschreibt keine Reise, und diese Prüfung ist die strengere.
  antarctic-oils/mepc256:
    ballast-added:
      applied: Das Verbot dieser Öle als Ballast folgt der Umsetzung des Vereinigten Königreichs.
      why: Der verbindliche englische Text der Entschließung MEPC.256(67) liegt nicht vor.
  arctic-fuel/mepc329:
    enacted-text:
      applied: >-
        Die Absätze 1 und 2 folgen der Umsetzung des Vereinigten Königreichs. Die ersten beiden Daten und die Absätze
        3 und 4 waren nur auf inoffiziellen Seiten zu sehen. Ob das Schiff arktische Gewässer befährt, sagt die
        Schiffsdatei.
      why: >-
        Der verbindliche englische Text der Entschließung MEPC.329(76) und die Grenze der Regel 46.2 liegen nicht vor.
    bound-not-built:
      applied: >-
        Das spätere Datum gilt für Schiffe, die Regel 12A oder II-A 1.2.1 des Polar-Codes unterliegen. Freiwilliges
        Erfüllen bringt nichts. Der Geltungsbereich des Codes folgt der Umsetzung Kanadas.
      why: Der Text spricht von Schiffen, für die sie gelten, auch wenn Zusammenfassungen oft anderes sagen.

sources:
  Meddelelser B 1991: Meddelelser B 1991
  Meddelelser B 2001: Meddelelser B 2001
  Danish rules before 1991: Dänische Regeln vor 1991
  MARPOL Annex I: MARPOL Anlage I
  Meddelelser fra Søfartsstyrelsen B, chapter IX of 7 January 1991: >-
    Meddelelser fra Søfartsstyrelsen B, Kapitel IX vom 7. Januar 1991
  Meddelelser fra Søfartsstyrelsen B, chapter XXI of 1 July 2001: >-
    Meddelelser fra Søfartsstyrelsen B, Kapitel XXI vom 1. Juli 2001
  Resolution MEPC.110(49); the integrals are those of the explanatory notes MEPC.122(52), A 4: >-
    Entschließung MEPC.110(49); die Integrale stammen aus den Erläuterungen MEPC.122(52), A 4
  Resolution MEPC.117(52), the revised MARPOL Annex I: Entschließung MEPC.117(52), die überarbeitete Anlage I zu MARPOL
  Resolution MEPC.117(52), with 1.28.9 from resolution MEPC.141(54): >-
    Entschließung MEPC.117(52), mit 1.28.9 aus der Entschließung MEPC.141(54)
  Resolution MEPC.122(52), in the German print of VkBl. 2007 S. 362: >-
    Entschließung MEPC.122(52), im deutschen Abdruck in VkBl. 2007 S. 362
  Resolution MEPC.141(54), annex, section 2: Entschließung MEPC.141(54), Anlage, Abschnitt 2
  Resolution MEPC.141(54), annex, section 4: Entschließung MEPC.141(54), Anlage, Abschnitt 4
  Resolution MEPC.146(54), in the German print of VkBl. 2007 S. 362: >-
    Entschließung MEPC.146(54), im deutschen Abdruck in VkBl. 2007 S. 362
  Resolution MEPC.248(66): Entschließung MEPC.248(66)
  Resolution MEPC.343(78): Entschließung MEPC.343(78)
  The Danish rules before chapter IX of 7 January 1991: Die dänischen Vorschriften vor Kapitel IX vom 7. Januar 1991
  Resolution MEPC.187(59): Entschließung MEPC.187(59)
  Resolution MEPC.189(60): Entschließung MEPC.189(60)
  Resolution MEPC.256(67): Entschließung MEPC.256(67)
  Resolution MEPC.265(68): Entschließung MEPC.265(68)
  Resolution MEPC.266(68): Entschließung MEPC.266(68)
  Resolution MEPC.329(76): Entschließung MEPC.329(76)
  exceptions and equivalents (4, 5): Ausnahmen und gleichwertiger Ersatz (4, 5)
  surveys and certificates (6 to 11): Besichtigungen und Zeugnisse (6 bis 11)
  control of discharges (15, 34): Überwachung des Einleitens (15, 34)
  reception facilities (38): Auffanganlagen (38)
  platforms (39): Plattformen (39)
  ship-to-ship transfers (40 to 42): Umpumpen von Schiff zu Schiff (40 bis 42)
  audits and the Polar Code (44 to 47): Audits und der Polar-Code (44 bis 47)
