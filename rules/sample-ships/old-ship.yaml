# An invented ship that is older than every date class, so that only a conversion can bring it into one.
format: 1
name: Old ship
contract: 1968-05-01
keel: 1969-02-01
delivery: 1970-06-01
