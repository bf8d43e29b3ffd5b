package org.crossmul.reports.export;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.export.JunitCase.Outcome;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/**
 * {@code junit.xml}: a suite for each engine, with the elements that Jenkins and GitLab both read.
 */
public final class JunitExport {
  private final XMLStreamWriter xml;

  private JunitExport(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static String of(Analysis analysis) throws IOException {
    Results results = analysis.results();
    List<Suite> suites = new ArrayList<>();
    analysis
        .engineKeys()
        .forEach(
            engine -> suites.add(new Suite(engine.label(), JunitCase.ofEngine(results, engine))));
    suites.add(new Suite("crossmul", JunitCase.ofRun(results)));
    suites.removeIf(suite -> suite.tests().isEmpty());
    var text = new StringWriter();
    try {
      new JunitExport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
          .writeDocument(suites);
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    return text + "\n";
  }

  private void writeDocument(List<Suite> suites) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    start("testsuites", 0);
    writeTotals("crossmul", suites.stream().flatMap(suite -> suite.tests().stream()).toList());
    for (Suite suite : suites) {
      writeSuite(suite);
    }
    end(0);
    xml.close();
  }

  private void writeSuite(Suite suite) throws XMLStreamException {
    start("testsuite", 1);
    writeTotals(suite.name(), suite.tests());
    attribute("skipped", count(suite.tests(), Outcome.SKIPPED));
    // Of tests with one name, such as the baseline's in two shards, GitLab would keep the first.
    Map<List<String>, Integer> seen = new HashMap<>();
    for (JunitCase test : suite.tests()) {
      int number = seen.merge(List.of(test.group(), test.name()), 1, Integer::sum);
      writeTest(test, test.name() + (number == 1 ? "" : " (" + number + ")"));
    }
    end(1);
  }

  private void writeTotals(String name, List<JunitCase> tests) throws XMLStreamException {
    attribute("name", name);
    attribute("tests", tests.size());
    attribute("failures", count(tests, Outcome.FAILURE));
    attribute("errors", count(tests, Outcome.ERROR));
    attribute("time", seconds(tests.stream().mapToDouble(JunitCase::seconds).sum()));
  }

  private void writeTest(JunitCase test, String name) throws XMLStreamException {
    start("testcase", 2);
    attribute("classname", test.group());
    attribute("name", name);
    attribute("time", seconds(test.seconds()));
    if (test.outcome() == Outcome.PASSED && test.text().isEmpty()) {
      xml.writeEndElement();
      return;
    }
    start(test.outcome() == Outcome.PASSED ? "system-out" : Text.words(test.outcome()), 3);
    if (test.outcome() != Outcome.PASSED) {
      attribute("message", test.message());
    }
    if (test.outcome() == Outcome.FAILURE || test.outcome() == Outcome.ERROR) {
      attribute("type", test.type());
    }
    xml.writeCharacters(String.join("\n", Text.lines(test.text())));
    xml.writeEndElement();
    end(2);
  }

  private void start(String element, int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
  }

  private void end(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, Text.visible(value.toString()));
  }

  private static long count(List<JunitCase> tests, Outcome outcome) {
    return tests.stream().filter(test -> test.outcome() == outcome).count();
  }

  /** Surefire's schema allows three decimals. */
  private static String seconds(double seconds) {
    return Units.decimals(Double.isFinite(seconds) ? seconds : 0, 3);
  }

  private record Suite(String name, List<JunitCase> tests) {}
}
