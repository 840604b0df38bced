<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006"
    xmlns:d="http://openoffice.org/extensions/description/2006"
    xmlns:l="http://libreoffice.org/extensions/description/2011">
  <identifier value="org.fieldready"/>
  <version value="${project.version}"/>
  <dependencies>
    <l:LibreOffice-minimal-version value="7.4" d:name="LibreOffice 7.4"/>
  </dependencies>
  <display-name>
    <name lang="en">FieldReady: availability of farm and forestry machines</name>
    <name lang="uk">FieldReady: готовність сільськогосподарських і лісових машин</name>
  </display-name>
</description>
