/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.ecore.EClass;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Lattice</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Where the elements of an array are.
 * <!-- end-model-doc -->
 *
 *
 * @see org.patchbench.model.project.ProjectPackage#getLattice()
 * @model kind="class" abstract="true"
 *        annotation="urn:patchbench:field label='Lattice'"
 * @generated
 */
public abstract class Lattice extends Element {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Lattice() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.LATTICE;
	}

} // Lattice
