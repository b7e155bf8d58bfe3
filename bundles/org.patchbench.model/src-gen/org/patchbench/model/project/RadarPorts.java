/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.patchbench.core.quantity.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Radar Ports</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The channels of a radar: one for each pair of a port that transmits and one that receives.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.patchbench.model.project.RadarPorts#getTransmit <em>Transmit</em>}</li>
 *   <li>{@link org.patchbench.model.project.RadarPorts#getReceive <em>Receive</em>}</li>
 *   <li>{@link org.patchbench.model.project.RadarPorts#getFieldOfView <em>Field Of View</em>}</li>
 *   <li>{@link org.patchbench.model.project.RadarPorts#getPlane <em>Plane</em>}</li>
 *   <li>{@link org.patchbench.model.project.RadarPorts#getCentres <em>Centres</em>}</li>
 * </ul>
 *
 * @see org.patchbench.model.project.ProjectPackage#getRadarPorts()
 * @model kind="class"
 *        annotation="urn:patchbench:field label='Radar'"
 * @generated
 */
public class RadarPorts extends Element {
	/**
	 * The default value of the '{@link #getTransmit() <em>Transmit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTransmit()
	 * @generated
	 * @ordered
	 */
	protected static final String TRANSMIT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTransmit() <em>Transmit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTransmit()
	 * @generated
	 * @ordered
	 */
	protected String transmit = TRANSMIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getReceive() <em>Receive</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReceive()
	 * @generated
	 * @ordered
	 */
	protected static final String RECEIVE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReceive() <em>Receive</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReceive()
	 * @generated
	 * @ordered
	 */
	protected String receive = RECEIVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getFieldOfView() <em>Field Of View</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFieldOfView()
	 * @generated
	 * @ordered
	 */
	protected static final Expression FIELD_OF_VIEW_EDEFAULT = (Expression)ProjectFactory.eINSTANCE.createFromString(ProjectPackage.eINSTANCE.getAngle(), "60 deg");

	/**
	 * The cached value of the '{@link #getFieldOfView() <em>Field Of View</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFieldOfView()
	 * @generated
	 * @ordered
	 */
	protected Expression fieldOfView = FIELD_OF_VIEW_EDEFAULT;

	/**
	 * This is true if the Field Of View attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean fieldOfViewESet;

	/**
	 * The default value of the '{@link #getPlane() <em>Plane</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlane()
	 * @generated
	 * @ordered
	 */
	protected static final Expression PLANE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPlane() <em>Plane</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlane()
	 * @generated
	 * @ordered
	 */
	protected Expression plane = PLANE_EDEFAULT;

	/**
	 * The default value of the '{@link #getCentres() <em>Centres</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCentres()
	 * @generated
	 * @ordered
	 */
	protected static final RadarCentres CENTRES_EDEFAULT = RadarCentres.PATTERNS;

	/**
	 * The cached value of the '{@link #getCentres() <em>Centres</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCentres()
	 * @generated
	 * @ordered
	 */
	protected RadarCentres centres = CENTRES_EDEFAULT;

	/**
	 * This is true if the Centres attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean centresESet;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RadarPorts() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.RADAR_PORTS;
	}

	/**
	 * Returns the value of the '<em><b>Transmit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Numbers of the ports that transmit, such as 1, 3.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Transmit</em>' attribute.
	 * @see #setTransmit(String)
	 * @see org.patchbench.model.project.ProjectPackage#getRadarPorts_Transmit()
	 * @model required="true"
	 *        annotation="urn:patchbench:field label='Transmit'"
	 * @generated
	 */
	public String getTransmit() {
		return transmit;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.RadarPorts#getTransmit <em>Transmit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newTransmit the new value of the '<em>Transmit</em>' attribute.
	 * @see #getTransmit()
	 * @generated
	 */
	public void setTransmit(String newTransmit) {
		String oldTransmit = transmit;
		transmit = newTransmit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.RADAR_PORTS__TRANSMIT, oldTransmit, transmit));
	}

	/**
	 * Returns the value of the '<em><b>Receive</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Numbers of the ports that receive, such as 4-7. A port may do both.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Receive</em>' attribute.
	 * @see #setReceive(String)
	 * @see org.patchbench.model.project.ProjectPackage#getRadarPorts_Receive()
	 * @model required="true"
	 *        annotation="urn:patchbench:field label='Receive'"
	 * @generated
	 */
	public String getReceive() {
		return receive;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.RadarPorts#getReceive <em>Receive</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newReceive the new value of the '<em>Receive</em>' attribute.
	 * @see #getReceive()
	 * @generated
	 */
	public void setReceive(String newReceive) {
		String oldReceive = receive;
		receive = newReceive;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.RADAR_PORTS__RECEIVE, oldReceive, receive));
	}

	/**
	 * Returns the value of the '<em><b>Field Of View</b></em>' attribute.
	 * The default value is <code>"60 deg"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * To either side of broadside. The errors are the worst within it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Field Of View</em>' attribute.
	 * @see #isSetFieldOfView()
	 * @see #unsetFieldOfView()
	 * @see #setFieldOfView(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getRadarPorts_FieldOfView()
	 * @model default="60 deg" unsettable="true" dataType="org.patchbench.model.project.Angle"
	 *        annotation="urn:patchbench:field label='Field of view'"
	 * @generated
	 */
	public Expression getFieldOfView() {
		return fieldOfView;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.RadarPorts#getFieldOfView <em>Field Of View</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newFieldOfView the new value of the '<em>Field Of View</em>' attribute.
	 * @see #isSetFieldOfView()
	 * @see #unsetFieldOfView()
	 * @see #getFieldOfView()
	 * @generated
	 */
	public void setFieldOfView(Expression newFieldOfView) {
		Expression oldFieldOfView = fieldOfView;
		fieldOfView = newFieldOfView;
		boolean oldFieldOfViewESet = fieldOfViewESet;
		fieldOfViewESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.RADAR_PORTS__FIELD_OF_VIEW, oldFieldOfView, fieldOfView, !oldFieldOfViewESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.RadarPorts#getFieldOfView <em>Field Of View</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetFieldOfView()
	 * @see #getFieldOfView()
	 * @see #setFieldOfView(Expression)
	 * @generated
	 */
	public void unsetFieldOfView() {
		Expression oldFieldOfView = fieldOfView;
		boolean oldFieldOfViewESet = fieldOfViewESet;
		fieldOfView = FIELD_OF_VIEW_EDEFAULT;
		fieldOfViewESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.RADAR_PORTS__FIELD_OF_VIEW, oldFieldOfView, FIELD_OF_VIEW_EDEFAULT, oldFieldOfViewESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.RadarPorts#getFieldOfView <em>Field Of View</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Field Of View</em>' attribute is set.
	 * @see #unsetFieldOfView()
	 * @see #getFieldOfView()
	 * @see #setFieldOfView(Expression)
	 * @generated
	 */
	public boolean isSetFieldOfView() {
		return fieldOfViewESet;
	}

	/**
	 * Returns the value of the '<em><b>Plane</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The azimuth φ of the scan, from +x. If it is empty, the scan is along x or y, whichever the virtual array is longer in.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Plane</em>' attribute.
	 * @see #setPlane(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getRadarPorts_Plane()
	 * @model dataType="org.patchbench.model.project.Angle"
	 *        annotation="urn:patchbench:field label='Scan plane'"
	 * @generated
	 */
	public Expression getPlane() {
		return plane;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.RadarPorts#getPlane <em>Plane</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPlane the new value of the '<em>Plane</em>' attribute.
	 * @see #getPlane()
	 * @generated
	 */
	public void setPlane(Expression newPlane) {
		Expression oldPlane = plane;
		plane = newPlane;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.RADAR_PORTS__PLANE, oldPlane, plane));
	}

	/**
	 * Returns the value of the '<em><b>Centres</b></em>' attribute.
	 * The default value is <code>"patterns"</code>.
	 * The literals are from the enumeration {@link org.patchbench.model.project.RadarCentres}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What says where each antenna stands: the phase centre of its pattern, or its port. The ports give the drawn spacing if all antennas are fed alike.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Centres</em>' attribute.
	 * @see org.patchbench.model.project.RadarCentres
	 * @see #isSetCentres()
	 * @see #unsetCentres()
	 * @see #setCentres(RadarCentres)
	 * @see org.patchbench.model.project.ProjectPackage#getRadarPorts_Centres()
	 * @model default="patterns" unsettable="true"
	 *        annotation="urn:patchbench:field label='Places from'"
	 * @generated
	 */
	public RadarCentres getCentres() {
		return centres;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.RadarPorts#getCentres <em>Centres</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newCentres the new value of the '<em>Centres</em>' attribute.
	 * @see org.patchbench.model.project.RadarCentres
	 * @see #isSetCentres()
	 * @see #unsetCentres()
	 * @see #getCentres()
	 * @generated
	 */
	public void setCentres(RadarCentres newCentres) {
		RadarCentres oldCentres = centres;
		centres = newCentres == null ? CENTRES_EDEFAULT : newCentres;
		boolean oldCentresESet = centresESet;
		centresESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.RADAR_PORTS__CENTRES, oldCentres, centres, !oldCentresESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.RadarPorts#getCentres <em>Centres</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetCentres()
	 * @see #getCentres()
	 * @see #setCentres(RadarCentres)
	 * @generated
	 */
	public void unsetCentres() {
		RadarCentres oldCentres = centres;
		boolean oldCentresESet = centresESet;
		centres = CENTRES_EDEFAULT;
		centresESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.RADAR_PORTS__CENTRES, oldCentres, CENTRES_EDEFAULT, oldCentresESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.RadarPorts#getCentres <em>Centres</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Centres</em>' attribute is set.
	 * @see #unsetCentres()
	 * @see #getCentres()
	 * @see #setCentres(RadarCentres)
	 * @generated
	 */
	public boolean isSetCentres() {
		return centresESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ProjectPackage.RADAR_PORTS__TRANSMIT:
				return getTransmit();
			case ProjectPackage.RADAR_PORTS__RECEIVE:
				return getReceive();
			case ProjectPackage.RADAR_PORTS__FIELD_OF_VIEW:
				return getFieldOfView();
			case ProjectPackage.RADAR_PORTS__PLANE:
				return getPlane();
			case ProjectPackage.RADAR_PORTS__CENTRES:
				return getCentres();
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
			case ProjectPackage.RADAR_PORTS__TRANSMIT:
				setTransmit((String)newValue);
				return;
			case ProjectPackage.RADAR_PORTS__RECEIVE:
				setReceive((String)newValue);
				return;
			case ProjectPackage.RADAR_PORTS__FIELD_OF_VIEW:
				setFieldOfView((Expression)newValue);
				return;
			case ProjectPackage.RADAR_PORTS__PLANE:
				setPlane((Expression)newValue);
				return;
			case ProjectPackage.RADAR_PORTS__CENTRES:
				setCentres((RadarCentres)newValue);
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
			case ProjectPackage.RADAR_PORTS__TRANSMIT:
				setTransmit(TRANSMIT_EDEFAULT);
				return;
			case ProjectPackage.RADAR_PORTS__RECEIVE:
				setReceive(RECEIVE_EDEFAULT);
				return;
			case ProjectPackage.RADAR_PORTS__FIELD_OF_VIEW:
				unsetFieldOfView();
				return;
			case ProjectPackage.RADAR_PORTS__PLANE:
				setPlane(PLANE_EDEFAULT);
				return;
			case ProjectPackage.RADAR_PORTS__CENTRES:
				unsetCentres();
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
			case ProjectPackage.RADAR_PORTS__TRANSMIT:
				return TRANSMIT_EDEFAULT == null ? transmit != null : !TRANSMIT_EDEFAULT.equals(transmit);
			case ProjectPackage.RADAR_PORTS__RECEIVE:
				return RECEIVE_EDEFAULT == null ? receive != null : !RECEIVE_EDEFAULT.equals(receive);
			case ProjectPackage.RADAR_PORTS__FIELD_OF_VIEW:
				return isSetFieldOfView();
			case ProjectPackage.RADAR_PORTS__PLANE:
				return PLANE_EDEFAULT == null ? plane != null : !PLANE_EDEFAULT.equals(plane);
			case ProjectPackage.RADAR_PORTS__CENTRES:
				return isSetCentres();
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
		result.append(" (transmit: ");
		result.append(transmit);
		result.append(", receive: ");
		result.append(receive);
		result.append(", fieldOfView: ");
		if (fieldOfViewESet) result.append(fieldOfView); else result.append("<unset>");
		result.append(", plane: ");
		result.append(plane);
		result.append(", centres: ");
		if (centresESet) result.append(centres); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} // RadarPorts
