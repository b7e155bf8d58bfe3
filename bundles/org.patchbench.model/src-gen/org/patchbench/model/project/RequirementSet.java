/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.patchbench.core.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Requirement Set</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What an antenna must do. An empty limit is not checked.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.patchbench.model.project.RequirementSet#getStart <em>Start</em>}</li>
 *   <li>{@link org.patchbench.model.project.RequirementSet#getStop <em>Stop</em>}</li>
 *   <li>{@link org.patchbench.model.project.RequirementSet#getReturnLoss <em>Return Loss</em>}</li>
 *   <li>{@link org.patchbench.model.project.RequirementSet#getGain <em>Gain</em>}</li>
 *   <li>{@link org.patchbench.model.project.RequirementSet#getAxialRatio <em>Axial Ratio</em>}</li>
 *   <li>{@link org.patchbench.model.project.RequirementSet#getSense <em>Sense</em>}</li>
 *   <li>{@link org.patchbench.model.project.RequirementSet#getLength <em>Length</em>}</li>
 *   <li>{@link org.patchbench.model.project.RequirementSet#getWidth <em>Width</em>}</li>
 *   <li>{@link org.patchbench.model.project.RequirementSet#getHeight <em>Height</em>}</li>
 * </ul>
 *
 * @see org.patchbench.model.project.ProjectPackage#getRequirementSet()
 * @model kind="class"
 *        annotation="urn:patchbench:field label='Requirements'"
 * @generated
 */
public class RequirementSet extends Element {
	/**
	 * The default value of the '{@link #getStart() <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStart()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity START_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStart() <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStart()
	 * @generated
	 * @ordered
	 */
	protected Quantity start = START_EDEFAULT;

	/**
	 * The default value of the '{@link #getStop() <em>Stop</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStop()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity STOP_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStop() <em>Stop</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStop()
	 * @generated
	 * @ordered
	 */
	protected Quantity stop = STOP_EDEFAULT;

	/**
	 * The default value of the '{@link #getReturnLoss() <em>Return Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReturnLoss()
	 * @generated
	 * @ordered
	 */
	protected static final String RETURN_LOSS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReturnLoss() <em>Return Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReturnLoss()
	 * @generated
	 * @ordered
	 */
	protected String returnLoss = RETURN_LOSS_EDEFAULT;

	/**
	 * The default value of the '{@link #getGain() <em>Gain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGain()
	 * @generated
	 * @ordered
	 */
	protected static final String GAIN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getGain() <em>Gain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGain()
	 * @generated
	 * @ordered
	 */
	protected String gain = GAIN_EDEFAULT;

	/**
	 * The default value of the '{@link #getAxialRatio() <em>Axial Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAxialRatio()
	 * @generated
	 * @ordered
	 */
	protected static final String AXIAL_RATIO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAxialRatio() <em>Axial Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAxialRatio()
	 * @generated
	 * @ordered
	 */
	protected String axialRatio = AXIAL_RATIO_EDEFAULT;

	/**
	 * The default value of the '{@link #getSense() <em>Sense</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSense()
	 * @generated
	 * @ordered
	 */
	protected static final Sense SENSE_EDEFAULT = Sense.ANY;

	/**
	 * The cached value of the '{@link #getSense() <em>Sense</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSense()
	 * @generated
	 * @ordered
	 */
	protected Sense sense = SENSE_EDEFAULT;

	/**
	 * This is true if the Sense attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean senseESet;

	/**
	 * The default value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity LENGTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected Quantity length = LENGTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getWidth() <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWidth()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity WIDTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWidth() <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWidth()
	 * @generated
	 * @ordered
	 */
	protected Quantity width = WIDTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getHeight() <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeight()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity HEIGHT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHeight() <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeight()
	 * @generated
	 * @ordered
	 */
	protected Quantity height = HEIGHT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RequirementSet() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.REQUIREMENT_SET;
	}

	/**
	 * Returns the value of the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The lowest frequency at which the limits must hold.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Start</em>' attribute.
	 * @see #setStart(Quantity)
	 * @see org.patchbench.model.project.ProjectPackage#getRequirementSet_Start()
	 * @model dataType="org.patchbench.model.project.Frequency"
	 *        annotation="urn:patchbench:field label='Band start'"
	 * @generated
	 */
	public Quantity getStart() {
		return start;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.RequirementSet#getStart <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newStart the new value of the '<em>Start</em>' attribute.
	 * @see #getStart()
	 * @generated
	 */
	public void setStart(Quantity newStart) {
		Quantity oldStart = start;
		start = newStart;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.REQUIREMENT_SET__START, oldStart, start));
	}

	/**
	 * Returns the value of the '<em><b>Stop</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The highest frequency at which the limits must hold. Leave it empty for one frequency.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stop</em>' attribute.
	 * @see #setStop(Quantity)
	 * @see org.patchbench.model.project.ProjectPackage#getRequirementSet_Stop()
	 * @model dataType="org.patchbench.model.project.Frequency"
	 *        annotation="urn:patchbench:field label='Band stop'"
	 * @generated
	 */
	public Quantity getStop() {
		return stop;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.RequirementSet#getStop <em>Stop</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newStop the new value of the '<em>Stop</em>' attribute.
	 * @see #getStop()
	 * @generated
	 */
	public void setStop(Quantity newStop) {
		Quantity oldStop = stop;
		stop = newStop;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.REQUIREMENT_SET__STOP, oldStop, stop));
	}

	/**
	 * Returns the value of the '<em><b>Return Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The least return loss in the band, in dB. 10 dB is a VSWR of 1.92.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Return Loss</em>' attribute.
	 * @see #setReturnLoss(String)
	 * @see org.patchbench.model.project.ProjectPackage#getRequirementSet_ReturnLoss()
	 * @model annotation="urn:patchbench:field label='Return loss \u2265'"
	 * @generated
	 */
	public String getReturnLoss() {
		return returnLoss;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.RequirementSet#getReturnLoss <em>Return Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newReturnLoss the new value of the '<em>Return Loss</em>' attribute.
	 * @see #getReturnLoss()
	 * @generated
	 */
	public void setReturnLoss(String newReturnLoss) {
		String oldReturnLoss = returnLoss;
		returnLoss = newReturnLoss;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.REQUIREMENT_SET__RETURN_LOSS, oldReturnLoss, returnLoss));
	}

	/**
	 * Returns the value of the '<em><b>Gain</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The least broadside gain in the band, in dBi; of the required hand, if there is one. Mismatch is not counted.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Gain</em>' attribute.
	 * @see #setGain(String)
	 * @see org.patchbench.model.project.ProjectPackage#getRequirementSet_Gain()
	 * @model annotation="urn:patchbench:field label='Gain \u2265'"
	 * @generated
	 */
	public String getGain() {
		return gain;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.RequirementSet#getGain <em>Gain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newGain the new value of the '<em>Gain</em>' attribute.
	 * @see #getGain()
	 * @generated
	 */
	public void setGain(String newGain) {
		String oldGain = gain;
		gain = newGain;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.REQUIREMENT_SET__GAIN, oldGain, gain));
	}

	/**
	 * Returns the value of the '<em><b>Axial Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The greatest broadside axial ratio in the band, in dB.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Axial Ratio</em>' attribute.
	 * @see #setAxialRatio(String)
	 * @see org.patchbench.model.project.ProjectPackage#getRequirementSet_AxialRatio()
	 * @model annotation="urn:patchbench:field label='Axial ratio \u2264'"
	 * @generated
	 */
	public String getAxialRatio() {
		return axialRatio;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.RequirementSet#getAxialRatio <em>Axial Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newAxialRatio the new value of the '<em>Axial Ratio</em>' attribute.
	 * @see #getAxialRatio()
	 * @generated
	 */
	public void setAxialRatio(String newAxialRatio) {
		String oldAxialRatio = axialRatio;
		axialRatio = newAxialRatio;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.REQUIREMENT_SET__AXIAL_RATIO, oldAxialRatio, axialRatio));
	}

	/**
	 * Returns the value of the '<em><b>Sense</b></em>' attribute.
	 * The default value is <code>"any"</code>.
	 * The literals are from the enumeration {@link org.patchbench.model.project.Sense}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The hand of circular polarisation that must be the stronger one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sense</em>' attribute.
	 * @see org.patchbench.model.project.Sense
	 * @see #isSetSense()
	 * @see #unsetSense()
	 * @see #setSense(Sense)
	 * @see org.patchbench.model.project.ProjectPackage#getRequirementSet_Sense()
	 * @model default="any" unsettable="true"
	 *        annotation="urn:patchbench:field label='Hand'"
	 * @generated
	 */
	public Sense getSense() {
		return sense;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.RequirementSet#getSense <em>Sense</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSense the new value of the '<em>Sense</em>' attribute.
	 * @see org.patchbench.model.project.Sense
	 * @see #isSetSense()
	 * @see #unsetSense()
	 * @see #getSense()
	 * @generated
	 */
	public void setSense(Sense newSense) {
		Sense oldSense = sense;
		sense = newSense == null ? SENSE_EDEFAULT : newSense;
		boolean oldSenseESet = senseESet;
		senseESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.REQUIREMENT_SET__SENSE, oldSense, sense, !oldSenseESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.RequirementSet#getSense <em>Sense</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetSense()
	 * @see #getSense()
	 * @see #setSense(Sense)
	 * @generated
	 */
	public void unsetSense() {
		Sense oldSense = sense;
		boolean oldSenseESet = senseESet;
		sense = SENSE_EDEFAULT;
		senseESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.REQUIREMENT_SET__SENSE, oldSense, SENSE_EDEFAULT, oldSenseESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.RequirementSet#getSense <em>Sense</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Sense</em>' attribute is set.
	 * @see #unsetSense()
	 * @see #getSense()
	 * @see #setSense(Sense)
	 * @generated
	 */
	public boolean isSetSense() {
		return senseESet;
	}

	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The greatest length along x of the board, or of the copper if there is no board.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(Quantity)
	 * @see org.patchbench.model.project.ProjectPackage#getRequirementSet_Length()
	 * @model dataType="org.patchbench.model.project.Length"
	 *        annotation="urn:patchbench:field label='Length \u2264'"
	 * @generated
	 */
	public Quantity getLength() {
		return length;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.RequirementSet#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newLength the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	public void setLength(Quantity newLength) {
		Quantity oldLength = length;
		length = newLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.REQUIREMENT_SET__LENGTH, oldLength, length));
	}

	/**
	 * Returns the value of the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The greatest width along y of the board, or of the copper if there is no board.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Width</em>' attribute.
	 * @see #setWidth(Quantity)
	 * @see org.patchbench.model.project.ProjectPackage#getRequirementSet_Width()
	 * @model dataType="org.patchbench.model.project.Length"
	 *        annotation="urn:patchbench:field label='Width \u2264'"
	 * @generated
	 */
	public Quantity getWidth() {
		return width;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.RequirementSet#getWidth <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newWidth the new value of the '<em>Width</em>' attribute.
	 * @see #getWidth()
	 * @generated
	 */
	public void setWidth(Quantity newWidth) {
		Quantity oldWidth = width;
		width = newWidth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.REQUIREMENT_SET__WIDTH, oldWidth, width));
	}

	/**
	 * Returns the value of the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The greatest height of all layers, with air gap and cover.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Height</em>' attribute.
	 * @see #setHeight(Quantity)
	 * @see org.patchbench.model.project.ProjectPackage#getRequirementSet_Height()
	 * @model dataType="org.patchbench.model.project.Length"
	 *        annotation="urn:patchbench:field label='Height \u2264'"
	 * @generated
	 */
	public Quantity getHeight() {
		return height;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.RequirementSet#getHeight <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newHeight the new value of the '<em>Height</em>' attribute.
	 * @see #getHeight()
	 * @generated
	 */
	public void setHeight(Quantity newHeight) {
		Quantity oldHeight = height;
		height = newHeight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.REQUIREMENT_SET__HEIGHT, oldHeight, height));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ProjectPackage.REQUIREMENT_SET__START:
				return getStart();
			case ProjectPackage.REQUIREMENT_SET__STOP:
				return getStop();
			case ProjectPackage.REQUIREMENT_SET__RETURN_LOSS:
				return getReturnLoss();
			case ProjectPackage.REQUIREMENT_SET__GAIN:
				return getGain();
			case ProjectPackage.REQUIREMENT_SET__AXIAL_RATIO:
				return getAxialRatio();
			case ProjectPackage.REQUIREMENT_SET__SENSE:
				return getSense();
			case ProjectPackage.REQUIREMENT_SET__LENGTH:
				return getLength();
			case ProjectPackage.REQUIREMENT_SET__WIDTH:
				return getWidth();
			case ProjectPackage.REQUIREMENT_SET__HEIGHT:
				return getHeight();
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
			case ProjectPackage.REQUIREMENT_SET__START:
				setStart((Quantity)newValue);
				return;
			case ProjectPackage.REQUIREMENT_SET__STOP:
				setStop((Quantity)newValue);
				return;
			case ProjectPackage.REQUIREMENT_SET__RETURN_LOSS:
				setReturnLoss((String)newValue);
				return;
			case ProjectPackage.REQUIREMENT_SET__GAIN:
				setGain((String)newValue);
				return;
			case ProjectPackage.REQUIREMENT_SET__AXIAL_RATIO:
				setAxialRatio((String)newValue);
				return;
			case ProjectPackage.REQUIREMENT_SET__SENSE:
				setSense((Sense)newValue);
				return;
			case ProjectPackage.REQUIREMENT_SET__LENGTH:
				setLength((Quantity)newValue);
				return;
			case ProjectPackage.REQUIREMENT_SET__WIDTH:
				setWidth((Quantity)newValue);
				return;
			case ProjectPackage.REQUIREMENT_SET__HEIGHT:
				setHeight((Quantity)newValue);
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
			case ProjectPackage.REQUIREMENT_SET__START:
				setStart(START_EDEFAULT);
				return;
			case ProjectPackage.REQUIREMENT_SET__STOP:
				setStop(STOP_EDEFAULT);
				return;
			case ProjectPackage.REQUIREMENT_SET__RETURN_LOSS:
				setReturnLoss(RETURN_LOSS_EDEFAULT);
				return;
			case ProjectPackage.REQUIREMENT_SET__GAIN:
				setGain(GAIN_EDEFAULT);
				return;
			case ProjectPackage.REQUIREMENT_SET__AXIAL_RATIO:
				setAxialRatio(AXIAL_RATIO_EDEFAULT);
				return;
			case ProjectPackage.REQUIREMENT_SET__SENSE:
				unsetSense();
				return;
			case ProjectPackage.REQUIREMENT_SET__LENGTH:
				setLength(LENGTH_EDEFAULT);
				return;
			case ProjectPackage.REQUIREMENT_SET__WIDTH:
				setWidth(WIDTH_EDEFAULT);
				return;
			case ProjectPackage.REQUIREMENT_SET__HEIGHT:
				setHeight(HEIGHT_EDEFAULT);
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
			case ProjectPackage.REQUIREMENT_SET__START:
				return START_EDEFAULT == null ? start != null : !START_EDEFAULT.equals(start);
			case ProjectPackage.REQUIREMENT_SET__STOP:
				return STOP_EDEFAULT == null ? stop != null : !STOP_EDEFAULT.equals(stop);
			case ProjectPackage.REQUIREMENT_SET__RETURN_LOSS:
				return RETURN_LOSS_EDEFAULT == null ? returnLoss != null : !RETURN_LOSS_EDEFAULT.equals(returnLoss);
			case ProjectPackage.REQUIREMENT_SET__GAIN:
				return GAIN_EDEFAULT == null ? gain != null : !GAIN_EDEFAULT.equals(gain);
			case ProjectPackage.REQUIREMENT_SET__AXIAL_RATIO:
				return AXIAL_RATIO_EDEFAULT == null ? axialRatio != null : !AXIAL_RATIO_EDEFAULT.equals(axialRatio);
			case ProjectPackage.REQUIREMENT_SET__SENSE:
				return isSetSense();
			case ProjectPackage.REQUIREMENT_SET__LENGTH:
				return LENGTH_EDEFAULT == null ? length != null : !LENGTH_EDEFAULT.equals(length);
			case ProjectPackage.REQUIREMENT_SET__WIDTH:
				return WIDTH_EDEFAULT == null ? width != null : !WIDTH_EDEFAULT.equals(width);
			case ProjectPackage.REQUIREMENT_SET__HEIGHT:
				return HEIGHT_EDEFAULT == null ? height != null : !HEIGHT_EDEFAULT.equals(height);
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
		result.append(" (start: ");
		result.append(start);
		result.append(", stop: ");
		result.append(stop);
		result.append(", returnLoss: ");
		result.append(returnLoss);
		result.append(", gain: ");
		result.append(gain);
		result.append(", axialRatio: ");
		result.append(axialRatio);
		result.append(", sense: ");
		if (senseESet) result.append(sense); else result.append("<unset>");
		result.append(", length: ");
		result.append(length);
		result.append(", width: ");
		result.append(width);
		result.append(", height: ");
		result.append(height);
		result.append(')');
		return result.toString();
	}

} // RequirementSet
