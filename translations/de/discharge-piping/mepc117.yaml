# German wording: model-written and unofficial.
format: 1
title: Pumpen, Leitungen und Auslässe

clauses:
  "1":
    title: Übergabestation auf beiden Seiten
    summary: Der Besichtiger bestätigt, dass sich ölhaltiges Wasser vom freien Deck nach beiden Seiten abgeben lässt.
  "2":
    title: Auslässe über Wasser
    summary: >-
      Der Besichtiger bestätigt, dass sie an Deck oder über der tiefsten Ballastwasserlinie liegen, soweit Absatz 6
      nichts anderes erlaubt.
  "3":
    title: Beobachten und Stoppen des Einleitens
    summary: >-
      Der Besichtiger bestätigt, dass es sich von einem Beobachtungsplatz an Deck stoppen lässt, direkt oder über
      Telefon oder Funk.
  "4":
    title: Leitungen neuerer Tankschiffe
    summary: >-
      Für Tankschiffe der Klasse 1.28.4, die getrennten Ballast brauchen oder mit Rohöl waschen. Der Besichtiger
      bestätigt beide folgenden Punkte.
  "4.1":
    title: Wenig Öl bleibt in den Leitungen
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "4.2":
    title: Pumpen und Leitungen entleeren in einen Tank und über eine dünne Leitung an Land
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "5":
    title: Leitungen älterer Rohöltankschiffe
    summary: Gilt Regel 18 für das Schiff, bestätigt der Besichtiger die Entleerung nach 4.2.
  "6":
    title: Einleiten unter der Wasserlinie
    summary: Der Besichtiger bestätigt, dass es nur in den folgenden Fällen geschieht.
  "6.1":
    title: Geprüfter getrennter oder sauberer Ballast
    summary: Im Hafen, durch Schwerkraft oder mit Pumpen beim Ballastaustausch.
  "6.1.1":
    title: Im Hafen oder an einem Umschlagplatz
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "6.1.2":
    title: Auf See durch Schwerkraft
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "6.1.3":
    title: Mit Pumpen beim Ballastaustausch
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "6.2":
    title: Geprüfter getrennter Ballast eines Tankschiffs der Klasse 1.28.1 ohne anderen Weg
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "6.3":
    title: Überwachter sauberer Ballast eines Tankschiffs der Klasse 1.28.3 ohne anderen Weg
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "6.4":
    title: Abgesetztes, geprüftes Schmutzwasser durch Schwerkraft, nicht aus Sloptanks
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "6.5":
    title: Schmutzwasser eines Tankschiffs der Klasse 1.28.1 mit sichtbarem Teilstrom
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "6.5.1":
    title: Feste Leitungen führen einen Teilstrom an Deck
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "6.5.2":
    title: Er erfüllt die Spezifikation der IMO
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "7":
    title: Seekästen
    summary: >-
      Der Besichtiger bestätigt, dass jeder Seekasten an den Ladeleitungen zwei Ventile hat und Ladung sicher aus dem
      Stück dazwischen ferngehalten wird.
