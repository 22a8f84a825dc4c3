<?xml version="1.0" encoding="UTF-8"?>
<mode version="2.4">
  <name unique="filtersmode"/>
  <kind type="view"/>
  <state type="joined"/>
  <constraints>
    <path orientation="horizontal" number="90" weight="0.218"/>
  </constraints>
  <empty-behavior permanent="true"/>
</mode>
