/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.patchbench.core.quantity.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Printed Network</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Microstrip lines on the layer of the elements' own, or on the back.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.patchbench.model.project.PrintedNetwork#getFinest <em>Finest</em>}</li>
 *   <li>{@link org.patchbench.model.project.PrintedNetwork#getMatcher <em>Matcher</em>}</li>
 * </ul>
 *
 * @see org.patchbench.model.project.ProjectPackage#getPrintedNetwork()
 * @model kind="class" abstract="true"
 *        annotation="urn:patchbench:field label='Printed network'"
 * @generated
 */
public abstract class PrintedNetwork extends Network {
	/**
	 * The default value of the '{@link #getFinest() <em>Finest</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFinest()
	 * @generated
	 * @ordered
	 */
	protected static final Expression FINEST_EDEFAULT = (Expression)ProjectFactory.eINSTANCE.createFromString(ProjectPackage.eINSTANCE.getLength(), "0.1 mm");

	/**
	 * The cached value of the '{@link #getFinest() <em>Finest</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFinest()
	 * @generated
	 * @ordered
	 */
	protected Expression finest = FINEST_EDEFAULT;

	/**
	 * This is true if the Finest attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean finestESet;

	/**
	 * The cached value of the '{@link #getMatcher() <em>Matcher</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMatcher()
	 * @generated
	 * @ordered
	 */
	protected Matcher matcher;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PrintedNetwork() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.PRINTED_NETWORK;
	}

	/**
	 * Returns the value of the '<em><b>Finest</b></em>' attribute.
	 * The default value is <code>"0.1 mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the board house can etch. A tree keeps to it if it can; anything finer gets a warning.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Finest</em>' attribute.
	 * @see #isSetFinest()
	 * @see #unsetFinest()
	 * @see #setFinest(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getPrintedNetwork_Finest()
	 * @model default="0.1 mm" unsettable="true" dataType="org.patchbench.model.project.Length"
	 *        annotation="urn:patchbench:field label='Finest track or gap'"
	 * @generated
	 */
	public Expression getFinest() {
		return finest;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.PrintedNetwork#getFinest <em>Finest</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newFinest the new value of the '<em>Finest</em>' attribute.
	 * @see #isSetFinest()
	 * @see #unsetFinest()
	 * @see #getFinest()
	 * @generated
	 */
	public void setFinest(Expression newFinest) {
		Expression oldFinest = finest;
		finest = newFinest;
		boolean oldFinestESet = finestESet;
		finestESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.PRINTED_NETWORK__FINEST, oldFinest, finest, !oldFinestESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.PrintedNetwork#getFinest <em>Finest</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetFinest()
	 * @see #getFinest()
	 * @see #setFinest(Expression)
	 * @generated
	 */
	public void unsetFinest() {
		Expression oldFinest = finest;
		boolean oldFinestESet = finestESet;
		finest = FINEST_EDEFAULT;
		finestESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.PRINTED_NETWORK__FINEST, oldFinest, FINEST_EDEFAULT, oldFinestESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.PrintedNetwork#getFinest <em>Finest</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Finest</em>' attribute is set.
	 * @see #unsetFinest()
	 * @see #getFinest()
	 * @see #setFinest(Expression)
	 * @generated
	 */
	public boolean isSetFinest() {
		return finestESet;
	}

	/**
	 * Returns the value of the '<em><b>Matcher</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Match to Frequency adds one where it is needed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Matcher</em>' containment reference.
	 * @see #setMatcher(Matcher)
	 * @see org.patchbench.model.project.ProjectPackage#getPrintedNetwork_Matcher()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Matching section at the input'"
	 * @generated
	 */
	public Matcher getMatcher() {
		return matcher;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetMatcher(Matcher newMatcher, NotificationChain msgs) {
		Matcher oldMatcher = matcher;
		matcher = newMatcher;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProjectPackage.PRINTED_NETWORK__MATCHER, oldMatcher, newMatcher);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.PrintedNetwork#getMatcher <em>Matcher</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newMatcher the new value of the '<em>Matcher</em>' containment reference.
	 * @see #getMatcher()
	 * @generated
	 */
	public void setMatcher(Matcher newMatcher) {
		if (newMatcher != matcher) {
			NotificationChain msgs = null;
			if (matcher != null)
				msgs = matcher.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.PRINTED_NETWORK__MATCHER, null, msgs);
			if (newMatcher != null)
				msgs = newMatcher.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.PRINTED_NETWORK__MATCHER, null, msgs);
			msgs = basicSetMatcher(newMatcher, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.PRINTED_NETWORK__MATCHER, newMatcher, newMatcher));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ProjectPackage.PRINTED_NETWORK__MATCHER:
				return basicSetMatcher(null, msgs);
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
			case ProjectPackage.PRINTED_NETWORK__FINEST:
				return getFinest();
			case ProjectPackage.PRINTED_NETWORK__MATCHER:
				return getMatcher();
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
			case ProjectPackage.PRINTED_NETWORK__FINEST:
				setFinest((Expression)newValue);
				return;
			case ProjectPackage.PRINTED_NETWORK__MATCHER:
				setMatcher((Matcher)newValue);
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
			case ProjectPackage.PRINTED_NETWORK__FINEST:
				unsetFinest();
				return;
			case ProjectPackage.PRINTED_NETWORK__MATCHER:
				setMatcher((Matcher)null);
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
			case ProjectPackage.PRINTED_NETWORK__FINEST:
				return isSetFinest();
			case ProjectPackage.PRINTED_NETWORK__MATCHER:
				return matcher != null;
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
		result.append(" (finest: ");
		if (finestESet) result.append(finest); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} // PrintedNetwork
