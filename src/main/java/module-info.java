/** Forecasts of machine availability: the models, and the engine that calculates workbooks. */
module org.fieldready {
  requires com.ctc.wstx;
  requires com.fasterxml.aalto;
  requires com.fasterxml.jackson.core;
  requires com.github.albfernandez.juniversalchardet;
  requires commons.math3;
  requires info.picocli;
  requires jakarta.mail;
  requires java.xml;
  requires me.tongfei.progressbar;
  requires org.apache.commons.compress;
  requires org.apache.commons.csv;
  requires org.apache.commons.io;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.statistics.distribution;
  requires org.apache.poi.ooxml;
  requires org.codehaus.stax2;
  requires org.eclipse.angus.mail;
  requires org.jsoup;
  requires static org.libreoffice.uno;
  requires transitive org.apache.poi.poi;
  requires transitive org.jspecify;

  exports org.fieldready;
  exports org.fieldready.model;

  opens org.fieldready.cli to
      info.picocli;
}
