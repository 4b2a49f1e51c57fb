/** Gallant and Tauchen's seminonparametric (SNP) conditional density. */
@NullMarked
package org.harbinger.models.snp;

import org.jspecify.annotations.NullMarked;
