/**
 */
package org.patchbench.model.project;

import java.util.Collection;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Anything that is an element of the file. It carries the comments that were written round it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.patchbench.model.project.Element#getCommentsBefore <em>Comments Before</em>}</li>
 *   <li>{@link org.patchbench.model.project.Element#getCommentsInside <em>Comments Inside</em>}</li>
 *   <li>{@link org.patchbench.model.project.Element#getCommentsAfter <em>Comments After</em>}</li>
 * </ul>
 *
 * @see org.patchbench.model.project.ProjectPackage#getElement()
 * @model kind="class" abstract="true"
 * @generated
 */
public abstract class Element extends MinimalEObjectImpl.Container implements EObject {
	/**
	 * The cached value of the '{@link #getCommentsBefore() <em>Comments Before</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCommentsBefore()
	 * @generated
	 * @ordered
	 */
	protected EList<String> commentsBefore;

	/**
	 * The cached value of the '{@link #getCommentsInside() <em>Comments Inside</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCommentsInside()
	 * @generated
	 * @ordered
	 */
	protected EList<String> commentsInside;

	/**
	 * The cached value of the '{@link #getCommentsAfter() <em>Comments After</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCommentsAfter()
	 * @generated
	 * @ordered
	 */
	protected EList<String> commentsAfter;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Element() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.ELEMENT;
	}

	/**
	 * Returns the value of the '<em><b>Comments Before</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Comments on the lines above, with their delimiters.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Comments Before</em>' attribute list.
	 * @see org.patchbench.model.project.ProjectPackage#getElement_CommentsBefore()
	 * @model unique="false"
	 * @generated
	 */
	public EList<String> getCommentsBefore() {
		if (commentsBefore == null) {
			commentsBefore = new EDataTypeEList<String>(String.class, this, ProjectPackage.ELEMENT__COMMENTS_BEFORE);
		}
		return commentsBefore;
	}

	/**
	 * Returns the value of the '<em><b>Comments Inside</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Comments after the last child.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Comments Inside</em>' attribute list.
	 * @see org.patchbench.model.project.ProjectPackage#getElement_CommentsInside()
	 * @model unique="false"
	 * @generated
	 */
	public EList<String> getCommentsInside() {
		if (commentsInside == null) {
			commentsInside = new EDataTypeEList<String>(String.class, this, ProjectPackage.ELEMENT__COMMENTS_INSIDE);
		}
		return commentsInside;
	}

	/**
	 * Returns the value of the '<em><b>Comments After</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Comments on the line where the element ends.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Comments After</em>' attribute list.
	 * @see org.patchbench.model.project.ProjectPackage#getElement_CommentsAfter()
	 * @model unique="false"
	 * @generated
	 */
	public EList<String> getCommentsAfter() {
		if (commentsAfter == null) {
			commentsAfter = new EDataTypeEList<String>(String.class, this, ProjectPackage.ELEMENT__COMMENTS_AFTER);
		}
		return commentsAfter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ProjectPackage.ELEMENT__COMMENTS_BEFORE:
				return getCommentsBefore();
			case ProjectPackage.ELEMENT__COMMENTS_INSIDE:
				return getCommentsInside();
			case ProjectPackage.ELEMENT__COMMENTS_AFTER:
				return getCommentsAfter();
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
			case ProjectPackage.ELEMENT__COMMENTS_BEFORE:
				getCommentsBefore().clear();
				getCommentsBefore().addAll((Collection<? extends String>)newValue);
				return;
			case ProjectPackage.ELEMENT__COMMENTS_INSIDE:
				getCommentsInside().clear();
				getCommentsInside().addAll((Collection<? extends String>)newValue);
				return;
			case ProjectPackage.ELEMENT__COMMENTS_AFTER:
				getCommentsAfter().clear();
				getCommentsAfter().addAll((Collection<? extends String>)newValue);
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
			case ProjectPackage.ELEMENT__COMMENTS_BEFORE:
				getCommentsBefore().clear();
				return;
			case ProjectPackage.ELEMENT__COMMENTS_INSIDE:
				getCommentsInside().clear();
				return;
			case ProjectPackage.ELEMENT__COMMENTS_AFTER:
				getCommentsAfter().clear();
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
			case ProjectPackage.ELEMENT__COMMENTS_BEFORE:
				return commentsBefore != null && !commentsBefore.isEmpty();
			case ProjectPackage.ELEMENT__COMMENTS_INSIDE:
				return commentsInside != null && !commentsInside.isEmpty();
			case ProjectPackage.ELEMENT__COMMENTS_AFTER:
				return commentsAfter != null && !commentsAfter.isEmpty();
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
		result.append(" (commentsBefore: ");
		result.append(commentsBefore);
		result.append(", commentsInside: ");
		result.append(commentsInside);
		result.append(", commentsAfter: ");
		result.append(commentsAfter);
		result.append(')');
		return result.toString();
	}

} // Element
