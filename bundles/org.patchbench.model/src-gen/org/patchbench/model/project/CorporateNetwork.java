/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Corporate Network</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A tree of splitters that gives each element its amplitude and phase. Its lines are as wide as the element's, or narrower where they need the room.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.patchbench.model.project.CorporateNetwork#isWilkinson <em>Wilkinson</em>}</li>
 * </ul>
 *
 * @see org.patchbench.model.project.ProjectPackage#getCorporateNetwork()
 * @model kind="class"
 *        annotation="urn:patchbench:field label='Corporate'"
 * @generated
 */
public class CorporateNetwork extends PrintedNetwork {
	/**
	 * The default value of the '{@link #isWilkinson() <em>Wilkinson</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isWilkinson()
	 * @generated
	 * @ordered
	 */
	protected static final boolean WILKINSON_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isWilkinson() <em>Wilkinson</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isWilkinson()
	 * @generated
	 * @ordered
	 */
	protected boolean wilkinson = WILKINSON_EDEFAULT;

	/**
	 * This is true if the Wilkinson attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean wilkinsonESet;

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

	/**
	 * Returns the value of the '<em><b>Wilkinson</b></em>' attribute.
	 * The default value is <code>"false"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Splitters with a resistor, which takes up what the elements reflect unequally. Otherwise they are T-junctions.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Wilkinson</em>' attribute.
	 * @see #isSetWilkinson()
	 * @see #unsetWilkinson()
	 * @see #setWilkinson(boolean)
	 * @see org.patchbench.model.project.ProjectPackage#getCorporateNetwork_Wilkinson()
	 * @model default="false" unsettable="true"
	 *        annotation="urn:patchbench:field label='Wilkinson splitters'"
	 * @generated
	 */
	public boolean isWilkinson() {
		return wilkinson;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.CorporateNetwork#isWilkinson <em>Wilkinson</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newWilkinson the new value of the '<em>Wilkinson</em>' attribute.
	 * @see #isSetWilkinson()
	 * @see #unsetWilkinson()
	 * @see #isWilkinson()
	 * @generated
	 */
	public void setWilkinson(boolean newWilkinson) {
		boolean oldWilkinson = wilkinson;
		wilkinson = newWilkinson;
		boolean oldWilkinsonESet = wilkinsonESet;
		wilkinsonESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.CORPORATE_NETWORK__WILKINSON, oldWilkinson, wilkinson, !oldWilkinsonESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.CorporateNetwork#isWilkinson <em>Wilkinson</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetWilkinson()
	 * @see #isWilkinson()
	 * @see #setWilkinson(boolean)
	 * @generated
	 */
	public void unsetWilkinson() {
		boolean oldWilkinson = wilkinson;
		boolean oldWilkinsonESet = wilkinsonESet;
		wilkinson = WILKINSON_EDEFAULT;
		wilkinsonESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.CORPORATE_NETWORK__WILKINSON, oldWilkinson, WILKINSON_EDEFAULT, oldWilkinsonESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.CorporateNetwork#isWilkinson <em>Wilkinson</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Wilkinson</em>' attribute is set.
	 * @see #unsetWilkinson()
	 * @see #isWilkinson()
	 * @see #setWilkinson(boolean)
	 * @generated
	 */
	public boolean isSetWilkinson() {
		return wilkinsonESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ProjectPackage.CORPORATE_NETWORK__WILKINSON:
				return isWilkinson();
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
			case ProjectPackage.CORPORATE_NETWORK__WILKINSON:
				setWilkinson((Boolean)newValue);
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
			case ProjectPackage.CORPORATE_NETWORK__WILKINSON:
				unsetWilkinson();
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
			case ProjectPackage.CORPORATE_NETWORK__WILKINSON:
				return isSetWilkinson();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (wilkinson: ");
		if (wilkinsonESet) result.append(wilkinson); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} // CorporateNetwork
