/** The experiments of Bokil, Gyrya and McGregor (arXiv:1604.01097), computed afresh. */
@NullMarked
package org.etmfd.studies.paper;

import org.jspecify.annotations.NullMarked;
