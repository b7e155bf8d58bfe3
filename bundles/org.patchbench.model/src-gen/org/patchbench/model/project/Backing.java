/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Backing</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A laminate under an array's ground, with copper on its lower face.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.patchbench.model.project.Backing#getSubstrate <em>Substrate</em>}</li>
 * </ul>
 *
 * @see org.patchbench.model.project.ProjectPackage#getBacking()
 * @model kind="class"
 *        annotation="urn:patchbench:field label='Backing'"
 * @generated
 */
public class Backing extends Element {
	/**
	 * The cached value of the '{@link #getSubstrate() <em>Substrate</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSubstrate()
	 * @generated
	 * @ordered
	 */
	protected Substrate substrate;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Backing() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.BACKING;
	}

	/**
	 * Returns the value of the '<em><b>Substrate</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its laminate and foil.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Substrate</em>' reference.
	 * @see #setSubstrate(Substrate)
	 * @see org.patchbench.model.project.ProjectPackage#getBacking_Substrate()
	 * @model resolveProxies="false" required="true"
	 *        annotation="urn:patchbench:field label='Substrate'"
	 * @generated
	 */
	public Substrate getSubstrate() {
		return substrate;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Backing#getSubstrate <em>Substrate</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSubstrate the new value of the '<em>Substrate</em>' reference.
	 * @see #getSubstrate()
	 * @generated
	 */
	public void setSubstrate(Substrate newSubstrate) {
		Substrate oldSubstrate = substrate;
		substrate = newSubstrate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.BACKING__SUBSTRATE, oldSubstrate, substrate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ProjectPackage.BACKING__SUBSTRATE:
				return getSubstrate();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ProjectPackage.BACKING__SUBSTRATE:
				setSubstrate((Substrate)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ProjectPackage.BACKING__SUBSTRATE:
				setSubstrate((Substrate)null);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ProjectPackage.BACKING__SUBSTRATE:
				return substrate != null;
		}
		return super.eIsSet(featureID);
	}

} // Backing
