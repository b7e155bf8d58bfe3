/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.patchbench.core.quantity.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Position</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One element of a table.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.patchbench.model.project.Position#getX <em>X</em>}</li>
 *   <li>{@link org.patchbench.model.project.Position#getY <em>Y</em>}</li>
 *   <li>{@link org.patchbench.model.project.Position#getRotation <em>Rotation</em>}</li>
 *   <li>{@link org.patchbench.model.project.Position#getAmplitude <em>Amplitude</em>}</li>
 *   <li>{@link org.patchbench.model.project.Position#getPhase <em>Phase</em>}</li>
 *   <li>{@link org.patchbench.model.project.Position#getDesign <em>Design</em>}</li>
 * </ul>
 *
 * @see org.patchbench.model.project.ProjectPackage#getPosition()
 * @model kind="class"
 *        annotation="urn:patchbench:field label='Position'"
 * @generated
 */
public class Position extends Element {
	/**
	 * The default value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected static final Expression X_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected Expression x = X_EDEFAULT;

	/**
	 * The default value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected static final Expression Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected Expression y = Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getRotation() <em>Rotation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRotation()
	 * @generated
	 * @ordered
	 */
	protected static final Expression ROTATION_EDEFAULT = (Expression)ProjectFactory.eINSTANCE.createFromString(ProjectPackage.eINSTANCE.getAngle(), "0 deg");

	/**
	 * The cached value of the '{@link #getRotation() <em>Rotation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRotation()
	 * @generated
	 * @ordered
	 */
	protected Expression rotation = ROTATION_EDEFAULT;

	/**
	 * This is true if the Rotation attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean rotationESet;

	/**
	 * The default value of the '{@link #getAmplitude() <em>Amplitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmplitude()
	 * @generated
	 * @ordered
	 */
	protected static final Expression AMPLITUDE_EDEFAULT = (Expression)ProjectFactory.eINSTANCE.createFromString(ProjectPackage.eINSTANCE.getRatio(), "1");

	/**
	 * The cached value of the '{@link #getAmplitude() <em>Amplitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmplitude()
	 * @generated
	 * @ordered
	 */
	protected Expression amplitude = AMPLITUDE_EDEFAULT;

	/**
	 * This is true if the Amplitude attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean amplitudeESet;

	/**
	 * The default value of the '{@link #getPhase() <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhase()
	 * @generated
	 * @ordered
	 */
	protected static final Expression PHASE_EDEFAULT = (Expression)ProjectFactory.eINSTANCE.createFromString(ProjectPackage.eINSTANCE.getAngle(), "0 deg");

	/**
	 * The cached value of the '{@link #getPhase() <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhase()
	 * @generated
	 * @ordered
	 */
	protected Expression phase = PHASE_EDEFAULT;

	/**
	 * This is true if the Phase attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean phaseESet;

	/**
	 * The cached value of the '{@link #getDesign() <em>Design</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDesign()
	 * @generated
	 * @ordered
	 */
	protected Subject design;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Position() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.POSITION;
	}

	/**
	 * Returns the value of the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of its centre.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>X</em>' attribute.
	 * @see #setX(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getPosition_X()
	 * @model dataType="org.patchbench.model.project.Length" required="true"
	 *        annotation="urn:patchbench:field label='x'"
	 * @generated
	 */
	public Expression getX() {
		return x;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Position#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newX the new value of the '<em>X</em>' attribute.
	 * @see #getX()
	 * @generated
	 */
	public void setX(Expression newX) {
		Expression oldX = x;
		x = newX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.POSITION__X, oldX, x));
	}

	/**
	 * Returns the value of the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of its centre.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Y</em>' attribute.
	 * @see #setY(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getPosition_Y()
	 * @model dataType="org.patchbench.model.project.Length" required="true"
	 *        annotation="urn:patchbench:field label='y'"
	 * @generated
	 */
	public Expression getY() {
		return y;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Position#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newY the new value of the '<em>Y</em>' attribute.
	 * @see #getY()
	 * @generated
	 */
	public void setY(Expression newY) {
		Expression oldY = y;
		y = newY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.POSITION__Y, oldY, y));
	}

	/**
	 * Returns the value of the '<em><b>Rotation</b></em>' attribute.
	 * The default value is <code>"0 deg"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Anticlockwise.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rotation</em>' attribute.
	 * @see #isSetRotation()
	 * @see #unsetRotation()
	 * @see #setRotation(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getPosition_Rotation()
	 * @model default="0 deg" unsettable="true" dataType="org.patchbench.model.project.Angle"
	 *        annotation="urn:patchbench:field label='Rotation'"
	 * @generated
	 */
	public Expression getRotation() {
		return rotation;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Position#getRotation <em>Rotation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRotation the new value of the '<em>Rotation</em>' attribute.
	 * @see #isSetRotation()
	 * @see #unsetRotation()
	 * @see #getRotation()
	 * @generated
	 */
	public void setRotation(Expression newRotation) {
		Expression oldRotation = rotation;
		rotation = newRotation;
		boolean oldRotationESet = rotationESet;
		rotationESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.POSITION__ROTATION, oldRotation, rotation, !oldRotationESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.Position#getRotation <em>Rotation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetRotation()
	 * @see #getRotation()
	 * @see #setRotation(Expression)
	 * @generated
	 */
	public void unsetRotation() {
		Expression oldRotation = rotation;
		boolean oldRotationESet = rotationESet;
		rotation = ROTATION_EDEFAULT;
		rotationESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.POSITION__ROTATION, oldRotation, ROTATION_EDEFAULT, oldRotationESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.Position#getRotation <em>Rotation</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Rotation</em>' attribute is set.
	 * @see #unsetRotation()
	 * @see #getRotation()
	 * @see #setRotation(Expression)
	 * @generated
	 */
	public boolean isSetRotation() {
		return rotationESet;
	}

	/**
	 * Returns the value of the '<em><b>Amplitude</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A factor on its wave.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Amplitude</em>' attribute.
	 * @see #isSetAmplitude()
	 * @see #unsetAmplitude()
	 * @see #setAmplitude(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getPosition_Amplitude()
	 * @model default="1" unsettable="true" dataType="org.patchbench.model.project.Ratio"
	 *        annotation="urn:patchbench:field label='Amplitude'"
	 * @generated
	 */
	public Expression getAmplitude() {
		return amplitude;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Position#getAmplitude <em>Amplitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newAmplitude the new value of the '<em>Amplitude</em>' attribute.
	 * @see #isSetAmplitude()
	 * @see #unsetAmplitude()
	 * @see #getAmplitude()
	 * @generated
	 */
	public void setAmplitude(Expression newAmplitude) {
		Expression oldAmplitude = amplitude;
		amplitude = newAmplitude;
		boolean oldAmplitudeESet = amplitudeESet;
		amplitudeESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.POSITION__AMPLITUDE, oldAmplitude, amplitude, !oldAmplitudeESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.Position#getAmplitude <em>Amplitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetAmplitude()
	 * @see #getAmplitude()
	 * @see #setAmplitude(Expression)
	 * @generated
	 */
	public void unsetAmplitude() {
		Expression oldAmplitude = amplitude;
		boolean oldAmplitudeESet = amplitudeESet;
		amplitude = AMPLITUDE_EDEFAULT;
		amplitudeESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.POSITION__AMPLITUDE, oldAmplitude, AMPLITUDE_EDEFAULT, oldAmplitudeESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.Position#getAmplitude <em>Amplitude</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Amplitude</em>' attribute is set.
	 * @see #unsetAmplitude()
	 * @see #getAmplitude()
	 * @see #setAmplitude(Expression)
	 * @generated
	 */
	public boolean isSetAmplitude() {
		return amplitudeESet;
	}

	/**
	 * Returns the value of the '<em><b>Phase</b></em>' attribute.
	 * The default value is <code>"0 deg"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Added to that of the steering.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Phase</em>' attribute.
	 * @see #isSetPhase()
	 * @see #unsetPhase()
	 * @see #setPhase(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getPosition_Phase()
	 * @model default="0 deg" unsettable="true" dataType="org.patchbench.model.project.Angle"
	 *        annotation="urn:patchbench:field label='Phase'"
	 * @generated
	 */
	public Expression getPhase() {
		return phase;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Position#getPhase <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPhase the new value of the '<em>Phase</em>' attribute.
	 * @see #isSetPhase()
	 * @see #unsetPhase()
	 * @see #getPhase()
	 * @generated
	 */
	public void setPhase(Expression newPhase) {
		Expression oldPhase = phase;
		phase = newPhase;
		boolean oldPhaseESet = phaseESet;
		phaseESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.POSITION__PHASE, oldPhase, phase, !oldPhaseESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.Position#getPhase <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetPhase()
	 * @see #getPhase()
	 * @see #setPhase(Expression)
	 * @generated
	 */
	public void unsetPhase() {
		Expression oldPhase = phase;
		boolean oldPhaseESet = phaseESet;
		phase = PHASE_EDEFAULT;
		phaseESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.POSITION__PHASE, oldPhase, PHASE_EDEFAULT, oldPhaseESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.Position#getPhase <em>Phase</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Phase</em>' attribute is set.
	 * @see #unsetPhase()
	 * @see #getPhase()
	 * @see #setPhase(Expression)
	 * @generated
	 */
	public boolean isSetPhase() {
		return phaseESet;
	}

	/**
	 * Returns the value of the '<em><b>Design</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Another antenna, layout or array to stand here in place of the element.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Design</em>' reference.
	 * @see #setDesign(Subject)
	 * @see org.patchbench.model.project.ProjectPackage#getPosition_Design()
	 * @model resolveProxies="false"
	 *        annotation="urn:patchbench:field label='Design'"
	 * @generated
	 */
	public Subject getDesign() {
		return design;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Position#getDesign <em>Design</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newDesign the new value of the '<em>Design</em>' reference.
	 * @see #getDesign()
	 * @generated
	 */
	public void setDesign(Subject newDesign) {
		Subject oldDesign = design;
		design = newDesign;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.POSITION__DESIGN, oldDesign, design));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ProjectPackage.POSITION__X:
				return getX();
			case ProjectPackage.POSITION__Y:
				return getY();
			case ProjectPackage.POSITION__ROTATION:
				return getRotation();
			case ProjectPackage.POSITION__AMPLITUDE:
				return getAmplitude();
			case ProjectPackage.POSITION__PHASE:
				return getPhase();
			case ProjectPackage.POSITION__DESIGN:
				return getDesign();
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
			case ProjectPackage.POSITION__X:
				setX((Expression)newValue);
				return;
			case ProjectPackage.POSITION__Y:
				setY((Expression)newValue);
				return;
			case ProjectPackage.POSITION__ROTATION:
				setRotation((Expression)newValue);
				return;
			case ProjectPackage.POSITION__AMPLITUDE:
				setAmplitude((Expression)newValue);
				return;
			case ProjectPackage.POSITION__PHASE:
				setPhase((Expression)newValue);
				return;
			case ProjectPackage.POSITION__DESIGN:
				setDesign((Subject)newValue);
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
			case ProjectPackage.POSITION__X:
				setX(X_EDEFAULT);
				return;
			case ProjectPackage.POSITION__Y:
				setY(Y_EDEFAULT);
				return;
			case ProjectPackage.POSITION__ROTATION:
				unsetRotation();
				return;
			case ProjectPackage.POSITION__AMPLITUDE:
				unsetAmplitude();
				return;
			case ProjectPackage.POSITION__PHASE:
				unsetPhase();
				return;
			case ProjectPackage.POSITION__DESIGN:
				setDesign((Subject)null);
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
			case ProjectPackage.POSITION__X:
				return X_EDEFAULT == null ? x != null : !X_EDEFAULT.equals(x);
			case ProjectPackage.POSITION__Y:
				return Y_EDEFAULT == null ? y != null : !Y_EDEFAULT.equals(y);
			case ProjectPackage.POSITION__ROTATION:
				return isSetRotation();
			case ProjectPackage.POSITION__AMPLITUDE:
				return isSetAmplitude();
			case ProjectPackage.POSITION__PHASE:
				return isSetPhase();
			case ProjectPackage.POSITION__DESIGN:
				return design != null;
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
		result.append(" (x: ");
		result.append(x);
		result.append(", y: ");
		result.append(y);
		result.append(", rotation: ");
		if (rotationESet) result.append(rotation); else result.append("<unset>");
		result.append(", amplitude: ");
		if (amplitudeESet) result.append(amplitude); else result.append("<unset>");
		result.append(", phase: ");
		if (phaseESet) result.append(phase); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} // Position
