/**
 */
package org.patchbench.model.project;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.patchbench.core.quantity.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Array</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Copies of a design on one board, and perhaps other designs. The element gives the layers; the origin is the middle of the lattice.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.patchbench.model.project.Array#getElement <em>Element</em>}</li>
 *   <li>{@link org.patchbench.model.project.Array#getRotation <em>Rotation</em>}</li>
 *   <li>{@link org.patchbench.model.project.Array#getOff <em>Off</em>}</li>
 *   <li>{@link org.patchbench.model.project.Array#isCoupling <em>Coupling</em>}</li>
 *   <li>{@link org.patchbench.model.project.Array#getMargin <em>Margin</em>}</li>
 *   <li>{@link org.patchbench.model.project.Array#getLattice <em>Lattice</em>}</li>
 *   <li>{@link org.patchbench.model.project.Array#getTaper <em>Taper</em>}</li>
 *   <li>{@link org.patchbench.model.project.Array#getSteering <em>Steering</em>}</li>
 *   <li>{@link org.patchbench.model.project.Array#getNetwork <em>Network</em>}</li>
 *   <li>{@link org.patchbench.model.project.Array#getPortPitch <em>Port Pitch</em>}</li>
 *   <li>{@link org.patchbench.model.project.Array#getGround <em>Ground</em>}</li>
 *   <li>{@link org.patchbench.model.project.Array#getBacking <em>Backing</em>}</li>
 *   <li>{@link org.patchbench.model.project.Array#getFeedThrough <em>Feed Through</em>}</li>
 *   <li>{@link org.patchbench.model.project.Array#getBoard <em>Board</em>}</li>
 * </ul>
 *
 * @see org.patchbench.model.project.ProjectPackage#getArray()
 * @model kind="class"
 *        annotation="urn:patchbench:field label='Array' first='name element operatingFrequency variables'"
 * @generated
 */
public class Array extends Subject {
	/**
	 * The cached value of the '{@link #getElement() <em>Element</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getElement()
	 * @generated
	 * @ordered
	 */
	protected Subject element;

	/**
	 * The default value of the '{@link #getRotation() <em>Rotation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRotation()
	 * @generated
	 * @ordered
	 */
	protected static final SequentialRotation ROTATION_EDEFAULT = SequentialRotation.NONE;

	/**
	 * The cached value of the '{@link #getRotation() <em>Rotation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRotation()
	 * @generated
	 * @ordered
	 */
	protected SequentialRotation rotation = ROTATION_EDEFAULT;

	/**
	 * This is true if the Rotation attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean rotationESet;

	/**
	 * The default value of the '{@link #getOff() <em>Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOff()
	 * @generated
	 * @ordered
	 */
	protected static final String OFF_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOff() <em>Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOff()
	 * @generated
	 * @ordered
	 */
	protected String off = OFF_EDEFAULT;

	/**
	 * The default value of the '{@link #isCoupling() <em>Coupling</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCoupling()
	 * @generated
	 * @ordered
	 */
	protected static final boolean COUPLING_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isCoupling() <em>Coupling</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCoupling()
	 * @generated
	 * @ordered
	 */
	protected boolean coupling = COUPLING_EDEFAULT;

	/**
	 * This is true if the Coupling attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean couplingESet;

	/**
	 * The default value of the '{@link #getMargin() <em>Margin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMargin()
	 * @generated
	 * @ordered
	 */
	protected static final Expression MARGIN_EDEFAULT = (Expression)ProjectFactory.eINSTANCE.createFromString(ProjectPackage.eINSTANCE.getLength(), "10 mm");

	/**
	 * The cached value of the '{@link #getMargin() <em>Margin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMargin()
	 * @generated
	 * @ordered
	 */
	protected Expression margin = MARGIN_EDEFAULT;

	/**
	 * This is true if the Margin attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean marginESet;

	/**
	 * The cached value of the '{@link #getLattice() <em>Lattice</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLattice()
	 * @generated
	 * @ordered
	 */
	protected Lattice lattice;

	/**
	 * The cached value of the '{@link #getTaper() <em>Taper</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTaper()
	 * @generated
	 * @ordered
	 */
	protected Taper taper;

	/**
	 * The cached value of the '{@link #getSteering() <em>Steering</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSteering()
	 * @generated
	 * @ordered
	 */
	protected Steering steering;

	/**
	 * The cached value of the '{@link #getNetwork() <em>Network</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNetwork()
	 * @generated
	 * @ordered
	 */
	protected Network network;

	/**
	 * The default value of the '{@link #getPortPitch() <em>Port Pitch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPortPitch()
	 * @generated
	 * @ordered
	 */
	protected static final Expression PORT_PITCH_EDEFAULT = (Expression)ProjectFactory.eINSTANCE.createFromString(ProjectPackage.eINSTANCE.getLength(), "0 mm");

	/**
	 * The cached value of the '{@link #getPortPitch() <em>Port Pitch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPortPitch()
	 * @generated
	 * @ordered
	 */
	protected Expression portPitch = PORT_PITCH_EDEFAULT;

	/**
	 * This is true if the Port Pitch attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean portPitchESet;

	/**
	 * The default value of the '{@link #getGround() <em>Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGround()
	 * @generated
	 * @ordered
	 */
	protected static final ArrayGround GROUND_EDEFAULT = ArrayGround.AUTOMATIC;

	/**
	 * The cached value of the '{@link #getGround() <em>Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGround()
	 * @generated
	 * @ordered
	 */
	protected ArrayGround ground = GROUND_EDEFAULT;

	/**
	 * This is true if the Ground attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean groundESet;

	/**
	 * The cached value of the '{@link #getBacking() <em>Backing</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBacking()
	 * @generated
	 * @ordered
	 */
	protected EList<Backing> backing;

	/**
	 * The cached value of the '{@link #getFeedThrough() <em>Feed Through</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFeedThrough()
	 * @generated
	 * @ordered
	 */
	protected FeedThrough feedThrough;

	/**
	 * The cached value of the '{@link #getBoard() <em>Board</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBoard()
	 * @generated
	 * @ordered
	 */
	protected ArrayBoard board;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Array() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.ARRAY;
	}

	/**
	 * Returns the value of the '<em><b>Element</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The antenna, layout or other array that is repeated. Its own board and neighbours are left out.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Element</em>' reference.
	 * @see #setElement(Subject)
	 * @see org.patchbench.model.project.ProjectPackage#getArray_Element()
	 * @model resolveProxies="false" required="true"
	 *        annotation="urn:patchbench:field label='Element'"
	 * @generated
	 */
	public Subject getElement() {
		return element;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Array#getElement <em>Element</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newElement the new value of the '<em>Element</em>' reference.
	 * @see #getElement()
	 * @generated
	 */
	public void setElement(Subject newElement) {
		Subject oldElement = element;
		element = newElement;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__ELEMENT, oldElement, element));
	}

	/**
	 * Returns the value of the '<em><b>Rotation</b></em>' attribute.
	 * The default value is <code>"none"</code>.
	 * The literals are from the enumeration {@link org.patchbench.model.project.SequentialRotation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Turns and phases the elements so that this hand of circular polarisation adds up.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rotation</em>' attribute.
	 * @see org.patchbench.model.project.SequentialRotation
	 * @see #isSetRotation()
	 * @see #unsetRotation()
	 * @see #setRotation(SequentialRotation)
	 * @see org.patchbench.model.project.ProjectPackage#getArray_Rotation()
	 * @model default="none" unsettable="true"
	 *        annotation="urn:patchbench:field label='Sequential rotation'"
	 * @generated
	 */
	public SequentialRotation getRotation() {
		return rotation;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Array#getRotation <em>Rotation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRotation the new value of the '<em>Rotation</em>' attribute.
	 * @see org.patchbench.model.project.SequentialRotation
	 * @see #isSetRotation()
	 * @see #unsetRotation()
	 * @see #getRotation()
	 * @generated
	 */
	public void setRotation(SequentialRotation newRotation) {
		SequentialRotation oldRotation = rotation;
		rotation = newRotation == null ? ROTATION_EDEFAULT : newRotation;
		boolean oldRotationESet = rotationESet;
		rotationESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__ROTATION, oldRotation, rotation, !oldRotationESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.Array#getRotation <em>Rotation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetRotation()
	 * @see #getRotation()
	 * @see #setRotation(SequentialRotation)
	 * @generated
	 */
	public void unsetRotation() {
		SequentialRotation oldRotation = rotation;
		boolean oldRotationESet = rotationESet;
		rotation = ROTATION_EDEFAULT;
		rotationESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.ARRAY__ROTATION, oldRotation, ROTATION_EDEFAULT, oldRotationESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.Array#getRotation <em>Rotation</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Rotation</em>' attribute is set.
	 * @see #unsetRotation()
	 * @see #getRotation()
	 * @see #setRotation(SequentialRotation)
	 * @generated
	 */
	public boolean isSetRotation() {
		return rotationESet;
	}

	/**
	 * Returns the value of the '<em><b>Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Numbers of the elements that are terminated instead of driven, such as 3, 7-9. They count along x first, from the least x and y.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Off</em>' attribute.
	 * @see #setOff(String)
	 * @see org.patchbench.model.project.ProjectPackage#getArray_Off()
	 * @model annotation="urn:patchbench:field label='Switched off'"
	 * @generated
	 */
	public String getOff() {
		return off;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Array#getOff <em>Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newOff the new value of the '<em>Off</em>' attribute.
	 * @see #getOff()
	 * @generated
	 */
	public void setOff(String newOff) {
		String oldOff = off;
		off = newOff;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__OFF, oldOff, off));
	}

	/**
	 * Returns the value of the '<em><b>Coupling</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the live model lets the elements act on each other.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Coupling</em>' attribute.
	 * @see #isSetCoupling()
	 * @see #unsetCoupling()
	 * @see #setCoupling(boolean)
	 * @see org.patchbench.model.project.ProjectPackage#getArray_Coupling()
	 * @model default="true" unsettable="true"
	 *        annotation="urn:patchbench:field label='Count mutual coupling'"
	 * @generated
	 */
	public boolean isCoupling() {
		return coupling;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Array#isCoupling <em>Coupling</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newCoupling the new value of the '<em>Coupling</em>' attribute.
	 * @see #isSetCoupling()
	 * @see #unsetCoupling()
	 * @see #isCoupling()
	 * @generated
	 */
	public void setCoupling(boolean newCoupling) {
		boolean oldCoupling = coupling;
		coupling = newCoupling;
		boolean oldCouplingESet = couplingESet;
		couplingESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__COUPLING, oldCoupling, coupling, !oldCouplingESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.Array#isCoupling <em>Coupling</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetCoupling()
	 * @see #isCoupling()
	 * @see #setCoupling(boolean)
	 * @generated
	 */
	public void unsetCoupling() {
		boolean oldCoupling = coupling;
		boolean oldCouplingESet = couplingESet;
		coupling = COUPLING_EDEFAULT;
		couplingESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.ARRAY__COUPLING, oldCoupling, COUPLING_EDEFAULT, oldCouplingESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.Array#isCoupling <em>Coupling</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Coupling</em>' attribute is set.
	 * @see #unsetCoupling()
	 * @see #isCoupling()
	 * @see #setCoupling(boolean)
	 * @generated
	 */
	public boolean isSetCoupling() {
		return couplingESet;
	}

	/**
	 * Returns the value of the '<em><b>Margin</b></em>' attribute.
	 * The default value is <code>"10 mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * From the copper to the edge of the board, unless its size is given.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Margin</em>' attribute.
	 * @see #isSetMargin()
	 * @see #unsetMargin()
	 * @see #setMargin(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getArray_Margin()
	 * @model default="10 mm" unsettable="true" dataType="org.patchbench.model.project.Length"
	 *        annotation="urn:patchbench:field label='Board margin'"
	 * @generated
	 */
	public Expression getMargin() {
		return margin;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Array#getMargin <em>Margin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newMargin the new value of the '<em>Margin</em>' attribute.
	 * @see #isSetMargin()
	 * @see #unsetMargin()
	 * @see #getMargin()
	 * @generated
	 */
	public void setMargin(Expression newMargin) {
		Expression oldMargin = margin;
		margin = newMargin;
		boolean oldMarginESet = marginESet;
		marginESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__MARGIN, oldMargin, margin, !oldMarginESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.Array#getMargin <em>Margin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMargin()
	 * @see #getMargin()
	 * @see #setMargin(Expression)
	 * @generated
	 */
	public void unsetMargin() {
		Expression oldMargin = margin;
		boolean oldMarginESet = marginESet;
		margin = MARGIN_EDEFAULT;
		marginESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.ARRAY__MARGIN, oldMargin, MARGIN_EDEFAULT, oldMarginESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.Array#getMargin <em>Margin</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Margin</em>' attribute is set.
	 * @see #unsetMargin()
	 * @see #getMargin()
	 * @see #setMargin(Expression)
	 * @generated
	 */
	public boolean isSetMargin() {
		return marginESet;
	}

	/**
	 * Returns the value of the '<em><b>Lattice</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where the elements are.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Lattice</em>' containment reference.
	 * @see #setLattice(Lattice)
	 * @see org.patchbench.model.project.ProjectPackage#getArray_Lattice()
	 * @model containment="true" required="true"
	 *        annotation="urn:patchbench:field label='Lattice'"
	 * @generated
	 */
	public Lattice getLattice() {
		return lattice;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetLattice(Lattice newLattice, NotificationChain msgs) {
		Lattice oldLattice = lattice;
		lattice = newLattice;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__LATTICE, oldLattice, newLattice);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Array#getLattice <em>Lattice</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newLattice the new value of the '<em>Lattice</em>' containment reference.
	 * @see #getLattice()
	 * @generated
	 */
	public void setLattice(Lattice newLattice) {
		if (newLattice != lattice) {
			NotificationChain msgs = null;
			if (lattice != null)
				msgs = lattice.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.ARRAY__LATTICE, null, msgs);
			if (newLattice != null)
				msgs = newLattice.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.ARRAY__LATTICE, null, msgs);
			msgs = basicSetLattice(newLattice, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__LATTICE, newLattice, newLattice));
	}

	/**
	 * Returns the value of the '<em><b>Taper</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How the amplitude falls towards the edges.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Taper</em>' containment reference.
	 * @see #setTaper(Taper)
	 * @see org.patchbench.model.project.ProjectPackage#getArray_Taper()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Taper'"
	 * @generated
	 */
	public Taper getTaper() {
		return taper;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetTaper(Taper newTaper, NotificationChain msgs) {
		Taper oldTaper = taper;
		taper = newTaper;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__TAPER, oldTaper, newTaper);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Array#getTaper <em>Taper</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newTaper the new value of the '<em>Taper</em>' containment reference.
	 * @see #getTaper()
	 * @generated
	 */
	public void setTaper(Taper newTaper) {
		if (newTaper != taper) {
			NotificationChain msgs = null;
			if (taper != null)
				msgs = taper.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.ARRAY__TAPER, null, msgs);
			if (newTaper != null)
				msgs = newTaper.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.ARRAY__TAPER, null, msgs);
			msgs = basicSetTaper(newTaper, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__TAPER, newTaper, newTaper));
	}

	/**
	 * Returns the value of the '<em><b>Steering</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Without it, the beam is aimed at broadside.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Steering</em>' containment reference.
	 * @see #setSteering(Steering)
	 * @see org.patchbench.model.project.ProjectPackage#getArray_Steering()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Steer the beam'"
	 * @generated
	 */
	public Steering getSteering() {
		return steering;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSteering(Steering newSteering, NotificationChain msgs) {
		Steering oldSteering = steering;
		steering = newSteering;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__STEERING, oldSteering, newSteering);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Array#getSteering <em>Steering</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSteering the new value of the '<em>Steering</em>' containment reference.
	 * @see #getSteering()
	 * @generated
	 */
	public void setSteering(Steering newSteering) {
		if (newSteering != steering) {
			NotificationChain msgs = null;
			if (steering != null)
				msgs = steering.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.ARRAY__STEERING, null, msgs);
			if (newSteering != null)
				msgs = newSteering.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.ARRAY__STEERING, null, msgs);
			msgs = basicSetSteering(newSteering, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__STEERING, newSteering, newSteering));
	}

	/**
	 * Returns the value of the '<em><b>Network</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How the power reaches the elements.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Network</em>' containment reference.
	 * @see #setNetwork(Network)
	 * @see org.patchbench.model.project.ProjectPackage#getArray_Network()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Feed network'"
	 * @generated
	 */
	public Network getNetwork() {
		return network;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetNetwork(Network newNetwork, NotificationChain msgs) {
		Network oldNetwork = network;
		network = newNetwork;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__NETWORK, oldNetwork, newNetwork);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Array#getNetwork <em>Network</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newNetwork the new value of the '<em>Network</em>' containment reference.
	 * @see #getNetwork()
	 * @generated
	 */
	public void setNetwork(Network newNetwork) {
		if (newNetwork != network) {
			NotificationChain msgs = null;
			if (network != null)
				msgs = network.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.ARRAY__NETWORK, null, msgs);
			if (newNetwork != null)
				msgs = newNetwork.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.ARRAY__NETWORK, null, msgs);
			msgs = basicSetNetwork(newNetwork, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__NETWORK, newNetwork, newNetwork));
	}

	/**
	 * Returns the value of the '<em><b>Port Pitch</b></em>' attribute.
	 * The default value is <code>"0 mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The lines to one edge of the board fan out until their ends are this far apart, to make room for connectors.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Port Pitch</em>' attribute.
	 * @see #isSetPortPitch()
	 * @see #unsetPortPitch()
	 * @see #setPortPitch(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getArray_PortPitch()
	 * @model default="0 mm" unsettable="true" dataType="org.patchbench.model.project.Length"
	 *        annotation="urn:patchbench:field label='Least pitch of ports'"
	 * @generated
	 */
	public Expression getPortPitch() {
		return portPitch;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Array#getPortPitch <em>Port Pitch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPortPitch the new value of the '<em>Port Pitch</em>' attribute.
	 * @see #isSetPortPitch()
	 * @see #unsetPortPitch()
	 * @see #getPortPitch()
	 * @generated
	 */
	public void setPortPitch(Expression newPortPitch) {
		Expression oldPortPitch = portPitch;
		portPitch = newPortPitch;
		boolean oldPortPitchESet = portPitchESet;
		portPitchESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__PORT_PITCH, oldPortPitch, portPitch, !oldPortPitchESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.Array#getPortPitch <em>Port Pitch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetPortPitch()
	 * @see #getPortPitch()
	 * @see #setPortPitch(Expression)
	 * @generated
	 */
	public void unsetPortPitch() {
		Expression oldPortPitch = portPitch;
		boolean oldPortPitchESet = portPitchESet;
		portPitch = PORT_PITCH_EDEFAULT;
		portPitchESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.ARRAY__PORT_PITCH, oldPortPitch, PORT_PITCH_EDEFAULT, oldPortPitchESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.Array#getPortPitch <em>Port Pitch</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Port Pitch</em>' attribute is set.
	 * @see #unsetPortPitch()
	 * @see #getPortPitch()
	 * @see #setPortPitch(Expression)
	 * @generated
	 */
	public boolean isSetPortPitch() {
		return portPitchESet;
	}

	/**
	 * Returns the value of the '<em><b>Ground</b></em>' attribute.
	 * The default value is <code>"automatic"</code>.
	 * The literals are from the enumeration {@link org.patchbench.model.project.ArrayGround}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How the full-wave solver takes the board. Automatic is finite, unless the board is very large.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Ground</em>' attribute.
	 * @see org.patchbench.model.project.ArrayGround
	 * @see #isSetGround()
	 * @see #unsetGround()
	 * @see #setGround(ArrayGround)
	 * @see org.patchbench.model.project.ProjectPackage#getArray_Ground()
	 * @model default="automatic" unsettable="true"
	 *        annotation="urn:patchbench:field label='Solve the board as'"
	 * @generated
	 */
	public ArrayGround getGround() {
		return ground;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Array#getGround <em>Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newGround the new value of the '<em>Ground</em>' attribute.
	 * @see org.patchbench.model.project.ArrayGround
	 * @see #isSetGround()
	 * @see #unsetGround()
	 * @see #getGround()
	 * @generated
	 */
	public void setGround(ArrayGround newGround) {
		ArrayGround oldGround = ground;
		ground = newGround == null ? GROUND_EDEFAULT : newGround;
		boolean oldGroundESet = groundESet;
		groundESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__GROUND, oldGround, ground, !oldGroundESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.Array#getGround <em>Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetGround()
	 * @see #getGround()
	 * @see #setGround(ArrayGround)
	 * @generated
	 */
	public void unsetGround() {
		ArrayGround oldGround = ground;
		boolean oldGroundESet = groundESet;
		ground = GROUND_EDEFAULT;
		groundESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.ARRAY__GROUND, oldGround, GROUND_EDEFAULT, oldGroundESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.Array#getGround <em>Ground</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Ground</em>' attribute is set.
	 * @see #unsetGround()
	 * @see #getGround()
	 * @see #setGround(ArrayGround)
	 * @generated
	 */
	public boolean isSetGround() {
		return groundESet;
	}

	/**
	 * Returns the value of the '<em><b>Backing</b></em>' containment reference list.
	 * The list contents are of type {@link org.patchbench.model.project.Backing}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Further laminates under the elements' ground, from the top down. Each has copper on its lower face.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Backing</em>' containment reference list.
	 * @see org.patchbench.model.project.ProjectPackage#getArray_Backing()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Backing'"
	 * @generated
	 */
	public EList<Backing> getBacking() {
		if (backing == null) {
			backing = new EObjectContainmentEList<Backing>(Backing.class, this, ProjectPackage.ARRAY__BACKING);
		}
		return backing;
	}

	/**
	 * Returns the value of the '<em><b>Feed Through</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Vias take every probe or line to the lowest copper of the backing, where the network or the ports then lie.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Feed Through</em>' containment reference.
	 * @see #setFeedThrough(FeedThrough)
	 * @see org.patchbench.model.project.ProjectPackage#getArray_FeedThrough()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Take the feeds through to the back'"
	 * @generated
	 */
	public FeedThrough getFeedThrough() {
		return feedThrough;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetFeedThrough(FeedThrough newFeedThrough, NotificationChain msgs) {
		FeedThrough oldFeedThrough = feedThrough;
		feedThrough = newFeedThrough;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__FEED_THROUGH, oldFeedThrough, newFeedThrough);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Array#getFeedThrough <em>Feed Through</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newFeedThrough the new value of the '<em>Feed Through</em>' containment reference.
	 * @see #getFeedThrough()
	 * @generated
	 */
	public void setFeedThrough(FeedThrough newFeedThrough) {
		if (newFeedThrough != feedThrough) {
			NotificationChain msgs = null;
			if (feedThrough != null)
				msgs = feedThrough.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.ARRAY__FEED_THROUGH, null, msgs);
			if (newFeedThrough != null)
				msgs = newFeedThrough.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.ARRAY__FEED_THROUGH, null, msgs);
			msgs = basicSetFeedThrough(newFeedThrough, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__FEED_THROUGH, newFeedThrough, newFeedThrough));
	}

	/**
	 * Returns the value of the '<em><b>Board</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Without it, the board is the copper and the margin.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Board</em>' containment reference.
	 * @see #setBoard(ArrayBoard)
	 * @see org.patchbench.model.project.ProjectPackage#getArray_Board()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Give the size of the board'"
	 * @generated
	 */
	public ArrayBoard getBoard() {
		return board;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetBoard(ArrayBoard newBoard, NotificationChain msgs) {
		ArrayBoard oldBoard = board;
		board = newBoard;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__BOARD, oldBoard, newBoard);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Array#getBoard <em>Board</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newBoard the new value of the '<em>Board</em>' containment reference.
	 * @see #getBoard()
	 * @generated
	 */
	public void setBoard(ArrayBoard newBoard) {
		if (newBoard != board) {
			NotificationChain msgs = null;
			if (board != null)
				msgs = board.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.ARRAY__BOARD, null, msgs);
			if (newBoard != null)
				msgs = newBoard.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.ARRAY__BOARD, null, msgs);
			msgs = basicSetBoard(newBoard, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.ARRAY__BOARD, newBoard, newBoard));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ProjectPackage.ARRAY__LATTICE:
				return basicSetLattice(null, msgs);
			case ProjectPackage.ARRAY__TAPER:
				return basicSetTaper(null, msgs);
			case ProjectPackage.ARRAY__STEERING:
				return basicSetSteering(null, msgs);
			case ProjectPackage.ARRAY__NETWORK:
				return basicSetNetwork(null, msgs);
			case ProjectPackage.ARRAY__BACKING:
				return ((InternalEList<?>)getBacking()).basicRemove(otherEnd, msgs);
			case ProjectPackage.ARRAY__FEED_THROUGH:
				return basicSetFeedThrough(null, msgs);
			case ProjectPackage.ARRAY__BOARD:
				return basicSetBoard(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ProjectPackage.ARRAY__ELEMENT:
				return getElement();
			case ProjectPackage.ARRAY__ROTATION:
				return getRotation();
			case ProjectPackage.ARRAY__OFF:
				return getOff();
			case ProjectPackage.ARRAY__COUPLING:
				return isCoupling();
			case ProjectPackage.ARRAY__MARGIN:
				return getMargin();
			case ProjectPackage.ARRAY__LATTICE:
				return getLattice();
			case ProjectPackage.ARRAY__TAPER:
				return getTaper();
			case ProjectPackage.ARRAY__STEERING:
				return getSteering();
			case ProjectPackage.ARRAY__NETWORK:
				return getNetwork();
			case ProjectPackage.ARRAY__PORT_PITCH:
				return getPortPitch();
			case ProjectPackage.ARRAY__GROUND:
				return getGround();
			case ProjectPackage.ARRAY__BACKING:
				return getBacking();
			case ProjectPackage.ARRAY__FEED_THROUGH:
				return getFeedThrough();
			case ProjectPackage.ARRAY__BOARD:
				return getBoard();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ProjectPackage.ARRAY__ELEMENT:
				setElement((Subject)newValue);
				return;
			case ProjectPackage.ARRAY__ROTATION:
				setRotation((SequentialRotation)newValue);
				return;
			case ProjectPackage.ARRAY__OFF:
				setOff((String)newValue);
				return;
			case ProjectPackage.ARRAY__COUPLING:
				setCoupling((Boolean)newValue);
				return;
			case ProjectPackage.ARRAY__MARGIN:
				setMargin((Expression)newValue);
				return;
			case ProjectPackage.ARRAY__LATTICE:
				setLattice((Lattice)newValue);
				return;
			case ProjectPackage.ARRAY__TAPER:
				setTaper((Taper)newValue);
				return;
			case ProjectPackage.ARRAY__STEERING:
				setSteering((Steering)newValue);
				return;
			case ProjectPackage.ARRAY__NETWORK:
				setNetwork((Network)newValue);
				return;
			case ProjectPackage.ARRAY__PORT_PITCH:
				setPortPitch((Expression)newValue);
				return;
			case ProjectPackage.ARRAY__GROUND:
				setGround((ArrayGround)newValue);
				return;
			case ProjectPackage.ARRAY__BACKING:
				getBacking().clear();
				getBacking().addAll((Collection<? extends Backing>)newValue);
				return;
			case ProjectPackage.ARRAY__FEED_THROUGH:
				setFeedThrough((FeedThrough)newValue);
				return;
			case ProjectPackage.ARRAY__BOARD:
				setBoard((ArrayBoard)newValue);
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
			case ProjectPackage.ARRAY__ELEMENT:
				setElement((Subject)null);
				return;
			case ProjectPackage.ARRAY__ROTATION:
				unsetRotation();
				return;
			case ProjectPackage.ARRAY__OFF:
				setOff(OFF_EDEFAULT);
				return;
			case ProjectPackage.ARRAY__COUPLING:
				unsetCoupling();
				return;
			case ProjectPackage.ARRAY__MARGIN:
				unsetMargin();
				return;
			case ProjectPackage.ARRAY__LATTICE:
				setLattice((Lattice)null);
				return;
			case ProjectPackage.ARRAY__TAPER:
				setTaper((Taper)null);
				return;
			case ProjectPackage.ARRAY__STEERING:
				setSteering((Steering)null);
				return;
			case ProjectPackage.ARRAY__NETWORK:
				setNetwork((Network)null);
				return;
			case ProjectPackage.ARRAY__PORT_PITCH:
				unsetPortPitch();
				return;
			case ProjectPackage.ARRAY__GROUND:
				unsetGround();
				return;
			case ProjectPackage.ARRAY__BACKING:
				getBacking().clear();
				return;
			case ProjectPackage.ARRAY__FEED_THROUGH:
				setFeedThrough((FeedThrough)null);
				return;
			case ProjectPackage.ARRAY__BOARD:
				setBoard((ArrayBoard)null);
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
			case ProjectPackage.ARRAY__ELEMENT:
				return element != null;
			case ProjectPackage.ARRAY__ROTATION:
				return isSetRotation();
			case ProjectPackage.ARRAY__OFF:
				return OFF_EDEFAULT == null ? off != null : !OFF_EDEFAULT.equals(off);
			case ProjectPackage.ARRAY__COUPLING:
				return isSetCoupling();
			case ProjectPackage.ARRAY__MARGIN:
				return isSetMargin();
			case ProjectPackage.ARRAY__LATTICE:
				return lattice != null;
			case ProjectPackage.ARRAY__TAPER:
				return taper != null;
			case ProjectPackage.ARRAY__STEERING:
				return steering != null;
			case ProjectPackage.ARRAY__NETWORK:
				return network != null;
			case ProjectPackage.ARRAY__PORT_PITCH:
				return isSetPortPitch();
			case ProjectPackage.ARRAY__GROUND:
				return isSetGround();
			case ProjectPackage.ARRAY__BACKING:
				return backing != null && !backing.isEmpty();
			case ProjectPackage.ARRAY__FEED_THROUGH:
				return feedThrough != null;
			case ProjectPackage.ARRAY__BOARD:
				return board != null;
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
		result.append(" (rotation: ");
		if (rotationESet) result.append(rotation); else result.append("<unset>");
		result.append(", off: ");
		result.append(off);
		result.append(", coupling: ");
		if (couplingESet) result.append(coupling); else result.append("<unset>");
		result.append(", margin: ");
		if (marginESet) result.append(margin); else result.append("<unset>");
		result.append(", portPitch: ");
		if (portPitchESet) result.append(portPitch); else result.append("<unset>");
		result.append(", ground: ");
		if (groundESet) result.append(ground); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} // Array
