/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.patchbench.core.quantity.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Comb Network</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One line along x, with the element's rectangle as a stub on alternate sides, half a wave apart. The stubs' widths make the taper.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.patchbench.model.project.CombNetwork#getLinkWidth <em>Link Width</em>}</li>
 * </ul>
 *
 * @see org.patchbench.model.project.ProjectPackage#getCombNetwork()
 * @model kind="class"
 *        annotation="urn:patchbench:field label='Comb line'"
 * @generated
 */
public class CombNetwork extends PrintedNetwork {
	/**
	 * The default value of the '{@link #getLinkWidth() <em>Link Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLinkWidth()
	 * @generated
	 * @ordered
	 */
	protected static final Expression LINK_WIDTH_EDEFAULT = (Expression)ProjectFactory.eINSTANCE.createFromString(ProjectPackage.eINSTANCE.getLength(), "0.2 mm");

	/**
	 * The cached value of the '{@link #getLinkWidth() <em>Link Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLinkWidth()
	 * @generated
	 * @ordered
	 */
	protected Expression linkWidth = LINK_WIDTH_EDEFAULT;

	/**
	 * This is true if the Link Width attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean linkWidthESet;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CombNetwork() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.COMB_NETWORK;
	}

	/**
	 * Returns the value of the '<em><b>Link Width</b></em>' attribute.
	 * The default value is <code>"0.2 mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of the line that carries the stubs.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Link Width</em>' attribute.
	 * @see #isSetLinkWidth()
	 * @see #unsetLinkWidth()
	 * @see #setLinkWidth(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getCombNetwork_LinkWidth()
	 * @model default="0.2 mm" unsettable="true" dataType="org.patchbench.model.project.Length"
	 *        annotation="urn:patchbench:field label='Line width'"
	 * @generated
	 */
	public Expression getLinkWidth() {
		return linkWidth;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.CombNetwork#getLinkWidth <em>Link Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newLinkWidth the new value of the '<em>Link Width</em>' attribute.
	 * @see #isSetLinkWidth()
	 * @see #unsetLinkWidth()
	 * @see #getLinkWidth()
	 * @generated
	 */
	public void setLinkWidth(Expression newLinkWidth) {
		Expression oldLinkWidth = linkWidth;
		linkWidth = newLinkWidth;
		boolean oldLinkWidthESet = linkWidthESet;
		linkWidthESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.COMB_NETWORK__LINK_WIDTH, oldLinkWidth, linkWidth, !oldLinkWidthESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.CombNetwork#getLinkWidth <em>Link Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetLinkWidth()
	 * @see #getLinkWidth()
	 * @see #setLinkWidth(Expression)
	 * @generated
	 */
	public void unsetLinkWidth() {
		Expression oldLinkWidth = linkWidth;
		boolean oldLinkWidthESet = linkWidthESet;
		linkWidth = LINK_WIDTH_EDEFAULT;
		linkWidthESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.COMB_NETWORK__LINK_WIDTH, oldLinkWidth, LINK_WIDTH_EDEFAULT, oldLinkWidthESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.CombNetwork#getLinkWidth <em>Link Width</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Link Width</em>' attribute is set.
	 * @see #unsetLinkWidth()
	 * @see #getLinkWidth()
	 * @see #setLinkWidth(Expression)
	 * @generated
	 */
	public boolean isSetLinkWidth() {
		return linkWidthESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ProjectPackage.COMB_NETWORK__LINK_WIDTH:
				return getLinkWidth();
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
			case ProjectPackage.COMB_NETWORK__LINK_WIDTH:
				setLinkWidth((Expression)newValue);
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
			case ProjectPackage.COMB_NETWORK__LINK_WIDTH:
				unsetLinkWidth();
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
			case ProjectPackage.COMB_NETWORK__LINK_WIDTH:
				return isSetLinkWidth();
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
		result.append(" (linkWidth: ");
		if (linkWidthESet) result.append(linkWidth); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} // CombNetwork
