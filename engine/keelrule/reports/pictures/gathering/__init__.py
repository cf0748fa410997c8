"""What each picture shows, read from a finding and put into words. Whatever is unknown is left out."""
