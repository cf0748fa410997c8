# English, Danish, German and Lithuanian. The first three letters or more will do, unless two months share them.
months:
  - [January, januar, Jänner, sausis, sausio]
  - [February, februar, vasaris, vasario]
  - [March, marts, März, Maerz, Mrz, kovas, kovo]
  - [April, balandis, balandžio]
  - [May, maj, Mai, gegužė, gegužės]
  - [June, juni, birželis, birželio]
  - [July, juli, liepa, liepos]
  - [August, rugpjūtis, rugpjūčio, rgp]
  - [September, rugsėjis, rugsėjo, rgs]
  - [October, oktober, spalis, spalio]
  - [November, lapkritis, lapkričio]
  - [December, Dezember, gruodis, gruodžio]
# Words around a date that add nothing to it.
fillers:
  [st, nd, rd, th, of, the, den, der, m, d, mėn,
   Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday, Mon, Tue, Wed, Thu, Fri, Sat, Sun,
   mandag, tirsdag, onsdag, torsdag, fredag, lørdag, søndag,
   Montag, Dienstag, Mittwoch, Donnerstag, Freitag, Samstag, Sonntag,
   pirmadienis, antradienis, trečiadienis, ketvirtadienis, penktadienis, šeštadienis, sekmadienis]
