/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.patchbench.core.quantity.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Band Limits</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A band, and the limits that hold in it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.patchbench.model.project.BandLimits#getStart <em>Start</em>}</li>
 *   <li>{@link org.patchbench.model.project.BandLimits#getStop <em>Stop</em>}</li>
 *   <li>{@link org.patchbench.model.project.BandLimits#getReturnLoss <em>Return Loss</em>}</li>
 *   <li>{@link org.patchbench.model.project.BandLimits#getGain <em>Gain</em>}</li>
 *   <li>{@link org.patchbench.model.project.BandLimits#getRealisedGain <em>Realised Gain</em>}</li>
 *   <li>{@link org.patchbench.model.project.BandLimits#getAxialRatio <em>Axial Ratio</em>}</li>
 *   <li>{@link org.patchbench.model.project.BandLimits#getCone <em>Cone</em>}</li>
 *   <li>{@link org.patchbench.model.project.BandLimits#getSense <em>Sense</em>}</li>
 *   <li>{@link org.patchbench.model.project.BandLimits#getIsolation <em>Isolation</em>}</li>
 *   <li>{@link org.patchbench.model.project.BandLimits#getSideLobes <em>Side Lobes</em>}</li>
 *   <li>{@link org.patchbench.model.project.BandLimits#getFrontToBack <em>Front To Back</em>}</li>
 *   <li>{@link org.patchbench.model.project.BandLimits#getPort <em>Port</em>}</li>
 * </ul>
 *
 * @see org.patchbench.model.project.ProjectPackage#getBandLimits()
 * @model kind="class" abstract="true"
 *        annotation="urn:patchbench:field label='Band'"
 * @generated
 */
public abstract class BandLimits extends Element {
	/**
	 * The default value of the '{@link #getStart() <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStart()
	 * @generated
	 * @ordered
	 */
	protected static final Expression START_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStart() <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStart()
	 * @generated
	 * @ordered
	 */
	protected Expression start = START_EDEFAULT;

	/**
	 * The default value of the '{@link #getStop() <em>Stop</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStop()
	 * @generated
	 * @ordered
	 */
	protected static final Expression STOP_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStop() <em>Stop</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStop()
	 * @generated
	 * @ordered
	 */
	protected Expression stop = STOP_EDEFAULT;

	/**
	 * The default value of the '{@link #getReturnLoss() <em>Return Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReturnLoss()
	 * @generated
	 * @ordered
	 */
	protected static final Expression RETURN_LOSS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReturnLoss() <em>Return Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReturnLoss()
	 * @generated
	 * @ordered
	 */
	protected Expression returnLoss = RETURN_LOSS_EDEFAULT;

	/**
	 * The default value of the '{@link #getGain() <em>Gain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGain()
	 * @generated
	 * @ordered
	 */
	protected static final Expression GAIN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getGain() <em>Gain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGain()
	 * @generated
	 * @ordered
	 */
	protected Expression gain = GAIN_EDEFAULT;

	/**
	 * The default value of the '{@link #getRealisedGain() <em>Realised Gain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRealisedGain()
	 * @generated
	 * @ordered
	 */
	protected static final Expression REALISED_GAIN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRealisedGain() <em>Realised Gain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRealisedGain()
	 * @generated
	 * @ordered
	 */
	protected Expression realisedGain = REALISED_GAIN_EDEFAULT;

	/**
	 * The default value of the '{@link #getAxialRatio() <em>Axial Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAxialRatio()
	 * @generated
	 * @ordered
	 */
	protected static final Expression AXIAL_RATIO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAxialRatio() <em>Axial Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAxialRatio()
	 * @generated
	 * @ordered
	 */
	protected Expression axialRatio = AXIAL_RATIO_EDEFAULT;

	/**
	 * The default value of the '{@link #getCone() <em>Cone</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCone()
	 * @generated
	 * @ordered
	 */
	protected static final Expression CONE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCone() <em>Cone</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCone()
	 * @generated
	 * @ordered
	 */
	protected Expression cone = CONE_EDEFAULT;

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
	 * The default value of the '{@link #getIsolation() <em>Isolation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIsolation()
	 * @generated
	 * @ordered
	 */
	protected static final Expression ISOLATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getIsolation() <em>Isolation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIsolation()
	 * @generated
	 * @ordered
	 */
	protected Expression isolation = ISOLATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getSideLobes() <em>Side Lobes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSideLobes()
	 * @generated
	 * @ordered
	 */
	protected static final Expression SIDE_LOBES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSideLobes() <em>Side Lobes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSideLobes()
	 * @generated
	 * @ordered
	 */
	protected Expression sideLobes = SIDE_LOBES_EDEFAULT;

	/**
	 * The default value of the '{@link #getFrontToBack() <em>Front To Back</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrontToBack()
	 * @generated
	 * @ordered
	 */
	protected static final Expression FRONT_TO_BACK_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFrontToBack() <em>Front To Back</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrontToBack()
	 * @generated
	 * @ordered
	 */
	protected Expression frontToBack = FRONT_TO_BACK_EDEFAULT;

	/**
	 * The default value of the '{@link #getPort() <em>Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPort()
	 * @generated
	 * @ordered
	 */
	protected static final Expression PORT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPort() <em>Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPort()
	 * @generated
	 * @ordered
	 */
	protected Expression port = PORT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BandLimits() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.BAND_LIMITS;
	}

	/**
	 * Returns the value of the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The lowest frequency at which the limits must hold.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Start</em>' attribute.
	 * @see #setStart(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getBandLimits_Start()
	 * @model dataType="org.patchbench.model.project.Frequency"
	 *        annotation="urn:patchbench:field label='Band start'"
	 * @generated
	 */
	public Expression getStart() {
		return start;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.BandLimits#getStart <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newStart the new value of the '<em>Start</em>' attribute.
	 * @see #getStart()
	 * @generated
	 */
	public void setStart(Expression newStart) {
		Expression oldStart = start;
		start = newStart;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.BAND_LIMITS__START, oldStart, start));
	}

	/**
	 * Returns the value of the '<em><b>Stop</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The highest frequency at which the limits must hold. Leave it empty for one frequency.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stop</em>' attribute.
	 * @see #setStop(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getBandLimits_Stop()
	 * @model dataType="org.patchbench.model.project.Frequency"
	 *        annotation="urn:patchbench:field label='Band stop'"
	 * @generated
	 */
	public Expression getStop() {
		return stop;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.BandLimits#getStop <em>Stop</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newStop the new value of the '<em>Stop</em>' attribute.
	 * @see #getStop()
	 * @generated
	 */
	public void setStop(Expression newStop) {
		Expression oldStop = stop;
		stop = newStop;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.BAND_LIMITS__STOP, oldStop, stop));
	}

	/**
	 * Returns the value of the '<em><b>Return Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The least return loss in the band, in dB. 10 dB is a VSWR of 1.92.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Return Loss</em>' attribute.
	 * @see #setReturnLoss(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getBandLimits_ReturnLoss()
	 * @model dataType="org.patchbench.model.project.Level"
	 *        annotation="urn:patchbench:field label='Return loss \u2265'"
	 * @generated
	 */
	public Expression getReturnLoss() {
		return returnLoss;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.BandLimits#getReturnLoss <em>Return Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newReturnLoss the new value of the '<em>Return Loss</em>' attribute.
	 * @see #getReturnLoss()
	 * @generated
	 */
	public void setReturnLoss(Expression newReturnLoss) {
		Expression oldReturnLoss = returnLoss;
		returnLoss = newReturnLoss;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.BAND_LIMITS__RETURN_LOSS, oldReturnLoss, returnLoss));
	}

	/**
	 * Returns the value of the '<em><b>Gain</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The least broadside gain in the band, in dBi; of the required hand, if there is one. Mismatch is not counted.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Gain</em>' attribute.
	 * @see #setGain(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getBandLimits_Gain()
	 * @model dataType="org.patchbench.model.project.Level"
	 *        annotation="urn:patchbench:field label='Gain \u2265'"
	 * @generated
	 */
	public Expression getGain() {
		return gain;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.BandLimits#getGain <em>Gain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newGain the new value of the '<em>Gain</em>' attribute.
	 * @see #getGain()
	 * @generated
	 */
	public void setGain(Expression newGain) {
		Expression oldGain = gain;
		gain = newGain;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.BAND_LIMITS__GAIN, oldGain, gain));
	}

	/**
	 * Returns the value of the '<em><b>Realised Gain</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The least broadside gain in the band with the mismatch counted, in dBi; of the required hand, if there is one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Realised Gain</em>' attribute.
	 * @see #setRealisedGain(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getBandLimits_RealisedGain()
	 * @model dataType="org.patchbench.model.project.Level"
	 *        annotation="urn:patchbench:field label='Realised gain \u2265'"
	 * @generated
	 */
	public Expression getRealisedGain() {
		return realisedGain;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.BandLimits#getRealisedGain <em>Realised Gain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRealisedGain the new value of the '<em>Realised Gain</em>' attribute.
	 * @see #getRealisedGain()
	 * @generated
	 */
	public void setRealisedGain(Expression newRealisedGain) {
		Expression oldRealisedGain = realisedGain;
		realisedGain = newRealisedGain;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.BAND_LIMITS__REALISED_GAIN, oldRealisedGain, realisedGain));
	}

	/**
	 * Returns the value of the '<em><b>Axial Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The greatest axial ratio in the band, in dB, at broadside or over the cone.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Axial Ratio</em>' attribute.
	 * @see #setAxialRatio(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getBandLimits_AxialRatio()
	 * @model dataType="org.patchbench.model.project.Level"
	 *        annotation="urn:patchbench:field label='Axial ratio \u2264'"
	 * @generated
	 */
	public Expression getAxialRatio() {
		return axialRatio;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.BandLimits#getAxialRatio <em>Axial Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newAxialRatio the new value of the '<em>Axial Ratio</em>' attribute.
	 * @see #getAxialRatio()
	 * @generated
	 */
	public void setAxialRatio(Expression newAxialRatio) {
		Expression oldAxialRatio = axialRatio;
		axialRatio = newAxialRatio;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.BAND_LIMITS__AXIAL_RATIO, oldAxialRatio, axialRatio));
	}

	/**
	 * Returns the value of the '<em><b>Cone</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The axial ratio must hold up to this angle from broadside, in every plane. Leave it empty for broadside alone.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cone</em>' attribute.
	 * @see #setCone(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getBandLimits_Cone()
	 * @model dataType="org.patchbench.model.project.Angle"
	 *        annotation="urn:patchbench:field label='Axial ratio cone'"
	 * @generated
	 */
	public Expression getCone() {
		return cone;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.BandLimits#getCone <em>Cone</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newCone the new value of the '<em>Cone</em>' attribute.
	 * @see #getCone()
	 * @generated
	 */
	public void setCone(Expression newCone) {
		Expression oldCone = cone;
		cone = newCone;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.BAND_LIMITS__CONE, oldCone, cone));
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
	 * @see org.patchbench.model.project.ProjectPackage#getBandLimits_Sense()
	 * @model default="any" unsettable="true"
	 *        annotation="urn:patchbench:field label='Hand'"
	 * @generated
	 */
	public Sense getSense() {
		return sense;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.BandLimits#getSense <em>Sense</em>}' attribute.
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
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.BAND_LIMITS__SENSE, oldSense, sense, !oldSenseESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.BandLimits#getSense <em>Sense</em>}' attribute.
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
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.BAND_LIMITS__SENSE, oldSense, SENSE_EDEFAULT, oldSenseESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.BandLimits#getSense <em>Sense</em>}' attribute is set.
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
	 * Returns the value of the '<em><b>Isolation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The least loss from any port to any other in the band, in dB.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Isolation</em>' attribute.
	 * @see #setIsolation(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getBandLimits_Isolation()
	 * @model dataType="org.patchbench.model.project.Level"
	 *        annotation="urn:patchbench:field label='Isolation \u2265'"
	 * @generated
	 */
	public Expression getIsolation() {
		return isolation;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.BandLimits#getIsolation <em>Isolation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newIsolation the new value of the '<em>Isolation</em>' attribute.
	 * @see #getIsolation()
	 * @generated
	 */
	public void setIsolation(Expression newIsolation) {
		Expression oldIsolation = isolation;
		isolation = newIsolation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.BAND_LIMITS__ISOLATION, oldIsolation, isolation));
	}

	/**
	 * Returns the value of the '<em><b>Side Lobes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How far the highest side lobe must lie below the beam, in dB.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Side Lobes</em>' attribute.
	 * @see #setSideLobes(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getBandLimits_SideLobes()
	 * @model dataType="org.patchbench.model.project.Level"
	 *        annotation="urn:patchbench:field label='Side lobes down \u2265'"
	 * @generated
	 */
	public Expression getSideLobes() {
		return sideLobes;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.BandLimits#getSideLobes <em>Side Lobes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSideLobes the new value of the '<em>Side Lobes</em>' attribute.
	 * @see #getSideLobes()
	 * @generated
	 */
	public void setSideLobes(Expression newSideLobes) {
		Expression oldSideLobes = sideLobes;
		sideLobes = newSideLobes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.BAND_LIMITS__SIDE_LOBES, oldSideLobes, sideLobes));
	}

	/**
	 * Returns the value of the '<em><b>Front To Back</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The least ratio of the gain at broadside to that straight behind, in dB.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Front To Back</em>' attribute.
	 * @see #setFrontToBack(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getBandLimits_FrontToBack()
	 * @model dataType="org.patchbench.model.project.Level"
	 *        annotation="urn:patchbench:field label='Front-to-back ratio \u2265'"
	 * @generated
	 */
	public Expression getFrontToBack() {
		return frontToBack;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.BandLimits#getFrontToBack <em>Front To Back</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newFrontToBack the new value of the '<em>Front To Back</em>' attribute.
	 * @see #getFrontToBack()
	 * @generated
	 */
	public void setFrontToBack(Expression newFrontToBack) {
		Expression oldFrontToBack = frontToBack;
		frontToBack = newFrontToBack;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.BAND_LIMITS__FRONT_TO_BACK, oldFrontToBack, frontToBack));
	}

	/**
	 * Returns the value of the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The limits hold with this port alone fed, counted from 1. Left empty, they hold for the drive, and for each port that it neither feeds nor terminates.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Port</em>' attribute.
	 * @see #setPort(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getBandLimits_Port()
	 * @model dataType="org.patchbench.model.project.Count"
	 *        annotation="urn:patchbench:field label='Only at port'"
	 * @generated
	 */
	public Expression getPort() {
		return port;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.BandLimits#getPort <em>Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPort the new value of the '<em>Port</em>' attribute.
	 * @see #getPort()
	 * @generated
	 */
	public void setPort(Expression newPort) {
		Expression oldPort = port;
		port = newPort;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.BAND_LIMITS__PORT, oldPort, port));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ProjectPackage.BAND_LIMITS__START:
				return getStart();
			case ProjectPackage.BAND_LIMITS__STOP:
				return getStop();
			case ProjectPackage.BAND_LIMITS__RETURN_LOSS:
				return getReturnLoss();
			case ProjectPackage.BAND_LIMITS__GAIN:
				return getGain();
			case ProjectPackage.BAND_LIMITS__REALISED_GAIN:
				return getRealisedGain();
			case ProjectPackage.BAND_LIMITS__AXIAL_RATIO:
				return getAxialRatio();
			case ProjectPackage.BAND_LIMITS__CONE:
				return getCone();
			case ProjectPackage.BAND_LIMITS__SENSE:
				return getSense();
			case ProjectPackage.BAND_LIMITS__ISOLATION:
				return getIsolation();
			case ProjectPackage.BAND_LIMITS__SIDE_LOBES:
				return getSideLobes();
			case ProjectPackage.BAND_LIMITS__FRONT_TO_BACK:
				return getFrontToBack();
			case ProjectPackage.BAND_LIMITS__PORT:
				return getPort();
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
			case ProjectPackage.BAND_LIMITS__START:
				setStart((Expression)newValue);
				return;
			case ProjectPackage.BAND_LIMITS__STOP:
				setStop((Expression)newValue);
				return;
			case ProjectPackage.BAND_LIMITS__RETURN_LOSS:
				setReturnLoss((Expression)newValue);
				return;
			case ProjectPackage.BAND_LIMITS__GAIN:
				setGain((Expression)newValue);
				return;
			case ProjectPackage.BAND_LIMITS__REALISED_GAIN:
				setRealisedGain((Expression)newValue);
				return;
			case ProjectPackage.BAND_LIMITS__AXIAL_RATIO:
				setAxialRatio((Expression)newValue);
				return;
			case ProjectPackage.BAND_LIMITS__CONE:
				setCone((Expression)newValue);
				return;
			case ProjectPackage.BAND_LIMITS__SENSE:
				setSense((Sense)newValue);
				return;
			case ProjectPackage.BAND_LIMITS__ISOLATION:
				setIsolation((Expression)newValue);
				return;
			case ProjectPackage.BAND_LIMITS__SIDE_LOBES:
				setSideLobes((Expression)newValue);
				return;
			case ProjectPackage.BAND_LIMITS__FRONT_TO_BACK:
				setFrontToBack((Expression)newValue);
				return;
			case ProjectPackage.BAND_LIMITS__PORT:
				setPort((Expression)newValue);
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
			case ProjectPackage.BAND_LIMITS__START:
				setStart(START_EDEFAULT);
				return;
			case ProjectPackage.BAND_LIMITS__STOP:
				setStop(STOP_EDEFAULT);
				return;
			case ProjectPackage.BAND_LIMITS__RETURN_LOSS:
				setReturnLoss(RETURN_LOSS_EDEFAULT);
				return;
			case ProjectPackage.BAND_LIMITS__GAIN:
				setGain(GAIN_EDEFAULT);
				return;
			case ProjectPackage.BAND_LIMITS__REALISED_GAIN:
				setRealisedGain(REALISED_GAIN_EDEFAULT);
				return;
			case ProjectPackage.BAND_LIMITS__AXIAL_RATIO:
				setAxialRatio(AXIAL_RATIO_EDEFAULT);
				return;
			case ProjectPackage.BAND_LIMITS__CONE:
				setCone(CONE_EDEFAULT);
				return;
			case ProjectPackage.BAND_LIMITS__SENSE:
				unsetSense();
				return;
			case ProjectPackage.BAND_LIMITS__ISOLATION:
				setIsolation(ISOLATION_EDEFAULT);
				return;
			case ProjectPackage.BAND_LIMITS__SIDE_LOBES:
				setSideLobes(SIDE_LOBES_EDEFAULT);
				return;
			case ProjectPackage.BAND_LIMITS__FRONT_TO_BACK:
				setFrontToBack(FRONT_TO_BACK_EDEFAULT);
				return;
			case ProjectPackage.BAND_LIMITS__PORT:
				setPort(PORT_EDEFAULT);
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
			case ProjectPackage.BAND_LIMITS__START:
				return START_EDEFAULT == null ? start != null : !START_EDEFAULT.equals(start);
			case ProjectPackage.BAND_LIMITS__STOP:
				return STOP_EDEFAULT == null ? stop != null : !STOP_EDEFAULT.equals(stop);
			case ProjectPackage.BAND_LIMITS__RETURN_LOSS:
				return RETURN_LOSS_EDEFAULT == null ? returnLoss != null : !RETURN_LOSS_EDEFAULT.equals(returnLoss);
			case ProjectPackage.BAND_LIMITS__GAIN:
				return GAIN_EDEFAULT == null ? gain != null : !GAIN_EDEFAULT.equals(gain);
			case ProjectPackage.BAND_LIMITS__REALISED_GAIN:
				return REALISED_GAIN_EDEFAULT == null ? realisedGain != null : !REALISED_GAIN_EDEFAULT.equals(realisedGain);
			case ProjectPackage.BAND_LIMITS__AXIAL_RATIO:
				return AXIAL_RATIO_EDEFAULT == null ? axialRatio != null : !AXIAL_RATIO_EDEFAULT.equals(axialRatio);
			case ProjectPackage.BAND_LIMITS__CONE:
				return CONE_EDEFAULT == null ? cone != null : !CONE_EDEFAULT.equals(cone);
			case ProjectPackage.BAND_LIMITS__SENSE:
				return isSetSense();
			case ProjectPackage.BAND_LIMITS__ISOLATION:
				return ISOLATION_EDEFAULT == null ? isolation != null : !ISOLATION_EDEFAULT.equals(isolation);
			case ProjectPackage.BAND_LIMITS__SIDE_LOBES:
				return SIDE_LOBES_EDEFAULT == null ? sideLobes != null : !SIDE_LOBES_EDEFAULT.equals(sideLobes);
			case ProjectPackage.BAND_LIMITS__FRONT_TO_BACK:
				return FRONT_TO_BACK_EDEFAULT == null ? frontToBack != null : !FRONT_TO_BACK_EDEFAULT.equals(frontToBack);
			case ProjectPackage.BAND_LIMITS__PORT:
				return PORT_EDEFAULT == null ? port != null : !PORT_EDEFAULT.equals(port);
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
		result.append(", realisedGain: ");
		result.append(realisedGain);
		result.append(", axialRatio: ");
		result.append(axialRatio);
		result.append(", cone: ");
		result.append(cone);
		result.append(", sense: ");
		if (senseESet) result.append(sense); else result.append("<unset>");
		result.append(", isolation: ");
		result.append(isolation);
		result.append(", sideLobes: ");
		result.append(sideLobes);
		result.append(", frontToBack: ");
		result.append(frontToBack);
		result.append(", port: ");
		result.append(port);
		result.append(')');
		return result.toString();
	}

} // BandLimits
