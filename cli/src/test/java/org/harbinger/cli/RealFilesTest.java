package org.harbinger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealFilesTest {
  @ParameterizedTest
  @CsvSource({
    "yfinance_AAPL.csv,1000,2010-01-04,Close,6.431896686553955",
    "yfinance_AAPL.csv,1000,2010-01-04,Volume,493729600",
    "investing_BTC.csv,1200,2020-02-01,Price,9381.6",
    "investing_BTC.csv,1200,2020-02-01,Vol.,458420",
    "nasdaq_AAPL_2020.csv,1500,2014-03-17,Close/Last,75.2485",
    "nasdaq_AAPL_2020.csv,1500,2014-03-17,Volume,49725201",
    "stooq_dji.csv,1500,1986-01-02,Close,1537.7",
    "stooq_dji.csv,1500,1986-01-02,Volume,10668640",
    "fred_dot_DCOILWTICO.csv,2923,1986-01-02,2,25.56",
    "french_daily.CSV,2000,1926-07-01,Mkt-RF,0.10",
    "french_daily.CSV,2000,1926-07-01,SMB,-0.24",
    "german_semicolon_dax.csv,1400,2010-09-16,Schlusskurs,6249.65",
    "german_semicolon_dax.csv,1400,2010-09-16,Volumen,2927387000",
    "binance_BTCUSDT-1h-2021-01.csv,600,2021-01-01T00:00:00,5,28995.13",
    "binance_BTCUSDT-1h-2021-01.csv,600,2021-01-01T00:00:00,6,2311.811445",
    "AAPL.xlsx,252,2023-05-08,Close,173.5",
    "AAPL.xlsx,252,2023-05-08,Volume,55962800"
  })
  void readsDownloadsAsTheyCome(String file, int rows, String oldest, String column, double value) {
    JsonNode json =
        Run.json("filter {} --columns {} --missing drop", Run.real("formats/" + file), column);
    assertThat(json.get("dates")).hasSize(rows);
    assertThat(json.at("/dates/0").asText()).isEqualTo(oldest);
    assertThat(json.get("columns").elements().next().get(0).asDouble()).isEqualTo(value);
  }

  @Test
  void dropsIbmsThreeDaysWithoutVolume() {
    String words = "filter {} --columns Volume -f log";
    assertThat(Run.of(words, Run.real("ibm.csv")).err()).contains("1973-10-09", "--missing drop");
    assertThat(Run.of(words + " --missing drop", Run.real("ibm.csv")).err())
        .contains("Dropped 3 rows");
  }
}
