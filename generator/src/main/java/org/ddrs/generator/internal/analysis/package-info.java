/** What both the proofs and the generated code need to know of normal forms and their values. */
package org.ddrs.generator.internal.analysis;
