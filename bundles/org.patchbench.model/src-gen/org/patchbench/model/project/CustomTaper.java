/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Custom Taper</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Amplitudes as you give them.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.patchbench.model.project.CustomTaper#getAmplitudes <em>Amplitudes</em>}</li>
 * </ul>
 *
 * @see org.patchbench.model.project.ProjectPackage#getCustomTaper()
 * @model kind="class"
 *        annotation="urn:patchbench:field label='Custom'"
 * @generated
 */
public class CustomTaper extends Taper {
	/**
	 * The default value of the '{@link #getAmplitudes() <em>Amplitudes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmplitudes()
	 * @generated
	 * @ordered
	 */
	protected static final String AMPLITUDES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAmplitudes() <em>Amplitudes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmplitudes()
	 * @generated
	 * @ordered
	 */
	protected String amplitudes = AMPLITUDES_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CustomTaper() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.CUSTOM_TAPER;
	}

	/**
	 * Returns the value of the '<em><b>Amplitudes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * One for each element, such as 0.5 1 1 0.5. They are of voltage, not power.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Amplitudes</em>' attribute.
	 * @see #setAmplitudes(String)
	 * @see org.patchbench.model.project.ProjectPackage#getCustomTaper_Amplitudes()
	 * @model required="true"
	 *        annotation="urn:patchbench:field label='Amplitudes'"
	 * @generated
	 */
	public String getAmplitudes() {
		return amplitudes;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.CustomTaper#getAmplitudes <em>Amplitudes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newAmplitudes the new value of the '<em>Amplitudes</em>' attribute.
	 * @see #getAmplitudes()
	 * @generated
	 */
	public void setAmplitudes(String newAmplitudes) {
		String oldAmplitudes = amplitudes;
		amplitudes = newAmplitudes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.CUSTOM_TAPER__AMPLITUDES, oldAmplitudes, amplitudes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ProjectPackage.CUSTOM_TAPER__AMPLITUDES:
				return getAmplitudes();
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
			case ProjectPackage.CUSTOM_TAPER__AMPLITUDES:
				setAmplitudes((String)newValue);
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
			case ProjectPackage.CUSTOM_TAPER__AMPLITUDES:
				setAmplitudes(AMPLITUDES_EDEFAULT);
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
			case ProjectPackage.CUSTOM_TAPER__AMPLITUDES:
				return AMPLITUDES_EDEFAULT == null ? amplitudes != null : !AMPLITUDES_EDEFAULT.equals(amplitudes);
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
		result.append(" (amplitudes: ");
		result.append(amplitudes);
		result.append(')');
		return result.toString();
	}

} // CustomTaper
