package org.harbinger.report;

import org.jfree.chart.JFreeChart;

/** One plot of a figure. It is built only when the figure is drawn, since that needs fonts. */
interface Panel {
  JFreeChart build();
}
