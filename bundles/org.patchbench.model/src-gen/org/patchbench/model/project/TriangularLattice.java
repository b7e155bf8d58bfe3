/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.ecore.EClass;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Triangular Lattice</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Every second row is shifted by half a spacing.
 * <!-- end-model-doc -->
 *
 *
 * @see org.patchbench.model.project.ProjectPackage#getTriangularLattice()
 * @model kind="class"
 *        annotation="urn:patchbench:field label='Triangular'"
 * @generated
 */
public class TriangularLattice extends GridLattice {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TriangularLattice() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.TRIANGULAR_LATTICE;
	}

} // TriangularLattice
