/** Bayesian stochastic volatility, alone and with trading volume (Mahieu and Bauer 1998). */
@NullMarked
package org.harbinger.models.sv;

import org.jspecify.annotations.NullMarked;
