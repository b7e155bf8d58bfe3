/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Cut Record</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The levels that were measured in one plane through the z axis.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.patchbench.model.project.CutRecord#getPlane <em>Plane</em>}</li>
 *   <li>{@link org.patchbench.model.project.CutRecord#isCross <em>Cross</em>}</li>
 *   <li>{@link org.patchbench.model.project.CutRecord#getData <em>Data</em>}</li>
 * </ul>
 *
 * @see org.patchbench.model.project.ProjectPackage#getCutRecord()
 * @model kind="class"
 *        annotation="urn:patchbench:field label='Measured cut'"
 * @generated
 */
public class CutRecord extends Element {
	/**
	 * The default value of the '{@link #getPlane() <em>Plane</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlane()
	 * @generated
	 * @ordered
	 */
	protected static final CutPlane PLANE_EDEFAULT = CutPlane.E;

	/**
	 * The cached value of the '{@link #getPlane() <em>Plane</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlane()
	 * @generated
	 * @ordered
	 */
	protected CutPlane plane = PLANE_EDEFAULT;

	/**
	 * This is true if the Plane attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean planeESet;

	/**
	 * The default value of the '{@link #isCross() <em>Cross</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCross()
	 * @generated
	 * @ordered
	 */
	protected static final boolean CROSS_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isCross() <em>Cross</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCross()
	 * @generated
	 * @ordered
	 */
	protected boolean cross = CROSS_EDEFAULT;

	/**
	 * The default value of the '{@link #getData() <em>Data</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getData()
	 * @generated
	 * @ordered
	 */
	protected static final String DATA_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getData() <em>Data</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getData()
	 * @generated
	 * @ordered
	 */
	protected String data = DATA_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CutRecord() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.CUT_RECORD;
	}

	/**
	 * Returns the value of the '<em><b>Plane</b></em>' attribute.
	 * The default value is <code>"E"</code>.
	 * The literals are from the enumeration {@link org.patchbench.model.project.CutPlane}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * E and H follow the polarisation; xz is at an azimuth of 0, and yz at 90 degrees.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Plane</em>' attribute.
	 * @see org.patchbench.model.project.CutPlane
	 * @see #isSetPlane()
	 * @see #unsetPlane()
	 * @see #setPlane(CutPlane)
	 * @see org.patchbench.model.project.ProjectPackage#getCutRecord_Plane()
	 * @model default="E" unsettable="true"
	 *        annotation="urn:patchbench:field label='Plane'"
	 * @generated
	 */
	public CutPlane getPlane() {
		return plane;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.CutRecord#getPlane <em>Plane</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPlane the new value of the '<em>Plane</em>' attribute.
	 * @see org.patchbench.model.project.CutPlane
	 * @see #isSetPlane()
	 * @see #unsetPlane()
	 * @see #getPlane()
	 * @generated
	 */
	public void setPlane(CutPlane newPlane) {
		CutPlane oldPlane = plane;
		plane = newPlane == null ? PLANE_EDEFAULT : newPlane;
		boolean oldPlaneESet = planeESet;
		planeESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.CUT_RECORD__PLANE, oldPlane, plane, !oldPlaneESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.CutRecord#getPlane <em>Plane</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetPlane()
	 * @see #getPlane()
	 * @see #setPlane(CutPlane)
	 * @generated
	 */
	public void unsetPlane() {
		CutPlane oldPlane = plane;
		boolean oldPlaneESet = planeESet;
		plane = PLANE_EDEFAULT;
		planeESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.CUT_RECORD__PLANE, oldPlane, PLANE_EDEFAULT, oldPlaneESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.CutRecord#getPlane <em>Plane</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Plane</em>' attribute is set.
	 * @see #unsetPlane()
	 * @see #getPlane()
	 * @see #setPlane(CutPlane)
	 * @generated
	 */
	public boolean isSetPlane() {
		return planeESet;
	}

	/**
	 * Returns the value of the '<em><b>Cross</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether it is of the unwanted polarisation.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cross</em>' attribute.
	 * @see #setCross(boolean)
	 * @see org.patchbench.model.project.ProjectPackage#getCutRecord_Cross()
	 * @model annotation="urn:patchbench:field label='Cross-polar'"
	 * @generated
	 */
	public boolean isCross() {
		return cross;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.CutRecord#isCross <em>Cross</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newCross the new value of the '<em>Cross</em>' attribute.
	 * @see #isCross()
	 * @generated
	 */
	public void setCross(boolean newCross) {
		boolean oldCross = cross;
		cross = newCross;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.CUT_RECORD__CROSS, oldCross, cross));
	}

	/**
	 * Returns the value of the '<em><b>Data</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A line for each angle: degrees, then the level in dB.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Data</em>' attribute.
	 * @see #setData(String)
	 * @see org.patchbench.model.project.ProjectPackage#getCutRecord_Data()
	 * @model required="true"
	 *        annotation="urn:patchbench:field label='Data' element='data'"
	 * @generated
	 */
	public String getData() {
		return data;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.CutRecord#getData <em>Data</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newData the new value of the '<em>Data</em>' attribute.
	 * @see #getData()
	 * @generated
	 */
	public void setData(String newData) {
		String oldData = data;
		data = newData;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.CUT_RECORD__DATA, oldData, data));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ProjectPackage.CUT_RECORD__PLANE:
				return getPlane();
			case ProjectPackage.CUT_RECORD__CROSS:
				return isCross();
			case ProjectPackage.CUT_RECORD__DATA:
				return getData();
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
			case ProjectPackage.CUT_RECORD__PLANE:
				setPlane((CutPlane)newValue);
				return;
			case ProjectPackage.CUT_RECORD__CROSS:
				setCross((Boolean)newValue);
				return;
			case ProjectPackage.CUT_RECORD__DATA:
				setData((String)newValue);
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
			case ProjectPackage.CUT_RECORD__PLANE:
				unsetPlane();
				return;
			case ProjectPackage.CUT_RECORD__CROSS:
				setCross(CROSS_EDEFAULT);
				return;
			case ProjectPackage.CUT_RECORD__DATA:
				setData(DATA_EDEFAULT);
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
			case ProjectPackage.CUT_RECORD__PLANE:
				return isSetPlane();
			case ProjectPackage.CUT_RECORD__CROSS:
				return cross != CROSS_EDEFAULT;
			case ProjectPackage.CUT_RECORD__DATA:
				return DATA_EDEFAULT == null ? data != null : !DATA_EDEFAULT.equals(data);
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
		result.append(" (plane: ");
		if (planeESet) result.append(plane); else result.append("<unset>");
		result.append(", cross: ");
		result.append(cross);
		result.append(", data: ");
		result.append(data);
		result.append(')');
		return result.toString();
	}

} // CutRecord
