# A layer: rules of your own, laid over Keelrule's. All of it is made up, and none of it is law.
format: 1
name: Harbour notices
instrument: the Harbour Notices
