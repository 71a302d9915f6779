package org.repairplanner.writer.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import org.repairplanner.analysis.Estimate;
import org.repairplanner.analysis.Spending;
import org.repairplanner.analysis.Uncertainty;
import org.repairplanner.format.Html;
import org.repairplanner.format.Wording;

/**
 * An analysis as one page, with no script and no other file. Its size does not grow with the
 * system's.
 */
record AnalysisPage(Findings findings) {
  private static final int ROWS = 12;

  static void write(Findings findings, Writer out) throws IOException {
    try (InputStream head = requireNonNull(AnalysisPage.class.getResourceAsStream("head.html"))) {
      out.write(new String(head.readAllBytes(), UTF_8));
    }
    Html body =
        findings.canFail()
            ? new AnalysisPage(findings).body()
            : Html.of("<p>%s</p>", Findings.CANNOT_FAIL);
    out.write(
        Html.of("<title>%1$s</title>\n<h1>%1$s</h1>\n%2$s</html>\n", findings.title(), body)
            .markup());
  }

  private Html body() {
    return Html.of(
        """
        <div id="summary">%s%s</div>
        %s%s%s""",
        Html.each("<p>%s</p>", findings.summary()),
        Html.each("<p class=\"caveat\">%s</p>", findings.caveats()),
        spending(),
        estimates(),
        findings.analysis().uncertainty().map(this::draws).stream().toList());
  }

  private Html spending() {
    List<List<String>> spares =
        Findings.top(findings.analysis().spending(), Spending::replacements, 0, ROWS / 2).stream()
            .map(
                spent ->
                    List.of(
                        Wording.label(findings.component(spent.id())),
                        Findings.times(spent.replacements())))
            .toList();
    return Html.of(
        """
        <h2>Where the money goes</h2>
        <p>The mean cost of one breakdown, by assembly. Open one to see what it is spent on.</p>
        <div id="assemblies">%s</div>
        <h3>The spares that are used most</h3>
        %s
        """,
        new CostTree(findings).draw(),
        table("spares", List.of("Component", "Per breakdown"), spares));
  }

  private Html estimates() {
    return Html.of(
        """
        <h2>Which estimates matter</h2>
        <p>%s</p>
        <h3>What moves the budget</h3>
        <p>The cost of the best plan for the changed value. The line is today's cost, %s.
        A long bar need not mean that you should do anything differently. A higher rate can lower
        the cost of a breakdown, since more breakdowns are then of that cheap kind.</p>
        <div id="tornado">%s</div>
        <h3>What is worth checking</h3>
        <p>What you would waste in each breakdown by keeping today's plan, if the changed value were
        the true one. This <em>regret</em> is the most that a better estimate could save.</p>
        <div id="regret">%s</div>
        """,
        findings.howEstimatesMove(),
        Wording.money(findings.cost()),
        Bars.tornado(findings, findings.largest(Estimate::swing, ROWS)),
        Bars.regrets(findings, findings.largest(Estimate::regret, ROWS)));
  }

  private Html draws(Uncertainty draws) {
    return Html.of(
        """
        <h2>How sure the answer is</h2>
        <p>%s The chart counts them by the cost of their best plan. Its dark bars are from the 5th
        to the 95th percentile, and the line is today's cost.</p>
        <div id="spread">%s</div>
        %s
        """,
        findings.howRatesAreDrawn(draws),
        Bars.histogram(draws, findings.cost()),
        table(
            "figures",
            List.of("Figure", "Value", "95% sampling interval"),
            findings.figures(draws)));
  }

  private static Html table(String id, List<String> header, List<List<String>> rows) {
    return rows.isEmpty()
        ? Bars.NONE
        : Html.of("<table id=\"%s\">%s</table>", id, Html.rows(header, rows));
  }
}
