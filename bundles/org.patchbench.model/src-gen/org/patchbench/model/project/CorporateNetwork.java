/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.ecore.EClass;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Corporate Network</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A tree of T-junctions with equal paths, in lines as wide as that of the element.
 * <!-- end-model-doc -->
 *
 *
 * @see org.patchbench.model.project.ProjectPackage#getCorporateNetwork()
 * @model kind="class"
 *        annotation="urn:patchbench:field label='Corporate'"
 * @generated
 */
public class CorporateNetwork extends PrintedNetwork {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CorporateNetwork() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.CORPORATE_NETWORK;
	}

} // CorporateNetwork
