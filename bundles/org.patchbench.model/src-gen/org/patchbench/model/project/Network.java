/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.ecore.EClass;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Network</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How the power reaches the elements.
 * <!-- end-model-doc -->
 *
 *
 * @see org.patchbench.model.project.ProjectPackage#getNetwork()
 * @model kind="class" abstract="true"
 *        annotation="urn:patchbench:field label='Feed network'"
 * @generated
 */
public abstract class Network extends Element {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Network() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.NETWORK;
	}

} // Network
