package org.cobeam.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cobeam.campaign.Samples.campaign;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.w3c.dom.Element;

/** Opens reports in headless Chromium. */
@Timeout(120)
class ReportTest {
    private static ChromeDriver browser;

    @TempDir
    static Path downloads;

    @TempDir
    Path out;

    @BeforeAll
    static void startBrowser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Samples.tool("chromium"))
                .addArguments(
                        "--headless", "--no-sandbox", "--window-size=1280,900", "--host-resolver-rules=MAP * ~NOTFOUND")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File(Samples.tool("chromedriver")))
                        .build(),
                options);
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    /** The page's security policy would log any attempt to fetch something, so this also shows that it works offline. */
    @AfterEach
    void consoleIsSilent() {
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    }

    private static void open(Results results) {
        browser.get(
                results.folder().orElseThrow().resolve("report.html").toUri().toString());
    }

    private static List<String> shown(String selector) {
        List<?> texts = (List<?>) browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility()).map(e => e.textContent)",
                selector);
        return texts.stream().map(String::valueOf).toList();
    }

    private static WebElement figure(String title) {
        return browser.findElement(By.xpath("//figure[.//h3[text()='" + title + "']]"));
    }

    /** Returns the points that ECharts holds for the first series of a name. */
    private static List<?> plotted(String title, String series) {
        return (List<?>) browser.executeScript(
                "return echarts.getInstanceByDom(arguments[0].querySelector('.chart')).getOption().series.find(s => s.name === arguments[1]).data",
                figure(title),
                series);
    }

    @Test
    void aPacketRunShowsEverySectionWithItsData() throws IOException {
        open(campaign("run").out(out).execute());
        assertThat(shown("h2"))
                .containsExactly("Comparison", "Gain against backhaul", "Distributions", "Map", "Timeline", "Scenario");
        assertThat(shown("figure svg")).hasSameSizeAs(shown("figure"));
        assertThat(shown("svg text"))
                .contains(
                        "User throughput (Mbit/s)",
                        "SINR (dB)",
                        "Packet delay (ms)",
                        "Backhaul (kbit/s)",
                        "x (m)",
                        "Time (ms)");
        assertThat(plotted("Cells, clusters and users", "Cells")).hasSize(7);
        assertThat(plotted("Cells, clusters and users", "Users")).hasSize(14);

        assertThat(plotted("Who was served or muted: paper", "Muted"))
                .isNotEmpty()
                .hasSameSizeAs(Samples.rows(out.resolve("timeline.csv")).stream()
                        .filter(row -> row.text("scheme").equals("paper") && row.number("muted") == 1)
                        .toList());
        assertThat(shown("pre")).singleElement().asString().contains("preset: pico-hex", "latency: 2 ms");
    }

    @Test
    void aSweepShowsCurvesAndItsMenusMoveTogether() {
        Results results = campaign("rates", "drops", "40").out(out).execute();
        open(results);
        assertThat(shown("h2"))
                .containsExactly("Sweep", "Comparison", "Gain against backhaul", "Distributions", "Scenario");
        assertThat(plotted("Rate per cell", "paper"))
                .isEqualTo(List.of(
                        List.of(
                                -5L,
                                results.get("paper", "rate_per_cell_bps_hz", "-5 dB")
                                        .mean()),
                        List.of(
                                10L,
                                results.get("paper", "rate_per_cell_bps_hz", "10 dB")
                                        .mean())));
        browser.findElement(By.xpath("//option[text()='snr = 10 dB']")).click();
        assertThat(browser.findElements(By.tagName("select")))
                .hasSize(3)
                .allMatch(menu -> "snr = 10 dB".equals(menu.getDomProperty("value")));
        assertThat(shown("figure svg")).hasSameSizeAs(shown("figure"));
        assertThat(Double.parseDouble(shown("td").get(1).split(" ")[0]))
                .isCloseTo(
                        results.get("max-slnr", "rate_per_cell_bps_hz", "10 dB").mean(), within(0.005));
    }

    @Test
    void oneDropOfOneSchemeShowsOnlyWhatItHas() {
        open(campaign("rates", "drops", "1", "sampled_drops", "0", "schemes", "[max-snr]")
                .only(0, 0)
                .out(out)
                .execute());
        assertThat(shown("h2")).containsExactly("Comparison", "Scenario");
        assertThat(shown("td")).isNotEmpty().noneMatch(cell -> cell.contains("±") || cell.contains("NaN"));
    }

    @Test
    void aLabelStaysTextInThePageAndInASavedChart() throws Exception {
        String label = "</script><b id=x>&amp;{a}";
        open(campaign("rates", "drops", "8", "schemes", "[max-slnr, {type: max-snr, label: '" + label + "'}]")
                .out(out)
                .execute());
        browser.executeScript(
                "echarts.getInstanceByDom(arguments[0].querySelector('.chart'))"
                        + ".dispatchAction({type: 'showTip', seriesIndex: 1, dataIndex: 0})",
                figure("Rate per cell"));
        assertThat(figure("Rate per cell")
                        .findElement(By.cssSelector(".chart > div:last-child"))
                        .getDomProperty("textContent"))
                .startsWith(label)
                .contains("±");
        assertThat(browser.findElements(By.id("x"))).isEmpty();
        assertThat(shown("th, td")).contains(label);

        figure("Rate per cell").findElement(By.tagName("button")).click();
        Path saved = downloads.resolve("rate-per-cell.svg");
        while (!Files.exists(saved) || Files.size(saved) == 0) {
            Thread.sleep(50);
        }
        Element svg = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(saved.toFile())
                .getDocumentElement();
        assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
        assertThat(svg.getTextContent()).contains(label, "snr (dB)", "Rate per cell (bit/s/Hz)");
    }
}
