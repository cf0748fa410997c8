format: 1
regulation: sound
edition: second
source: Made up
in force from: 2010-01-01
amends: first
delete: [1]
