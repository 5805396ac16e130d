<?xml version="1.0" encoding="UTF-8"?>
<!-- No appender, so that the tests' refusals stay out of the user's log. -->
<configuration>
  <root level="INFO"/>
</configuration>
