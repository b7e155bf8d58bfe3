/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.ecore.EClass;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Rectangular Lattice</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Rows and columns.
 * <!-- end-model-doc -->
 *
 *
 * @see org.patchbench.model.project.ProjectPackage#getRectangularLattice()
 * @model kind="class"
 *        annotation="urn:patchbench:field label='Rectangular'"
 * @generated
 */
public class RectangularLattice extends GridLattice {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RectangularLattice() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.RECTANGULAR_LATTICE;
	}

} // RectangularLattice
